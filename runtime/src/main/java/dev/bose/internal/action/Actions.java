package dev.bose.internal.action;

import dev.bose.internal.state.Fingerprints;
import java.nio.charset.StandardCharsets;
import dev.bose.Action;
import dev.bose.ActionException;
import dev.bose.Resource;
import dev.bose.internal.Closure;
import dev.bose.internal.RequestScope;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the compiler turns {@code server$} and {@code resource$} into. */
public final class Actions {
  private Actions() {}

  /** {@code server$}. */
  public static <I extends @Nullable Object, O extends @Nullable Object> Action<I, O> create(
      LiftedAction<I, O> lifted) {
    ServerAction<I, O> action = new ServerAction<>(lifted);
    RequestScope scope = RequestScope.current();
    ActionHost host = scope == null ? null : scope.attachment(ActionHost.class);
    if (host != null) {
      shareFingerprints(host);
      Outcome outcome = host.outcome(action.token());
      if (outcome != null) {
        action.settle(outcome);
      }
    }
    return action;
  }

  /** {@code resource$}; {@code refetch} is the effect that keeps it up to date in the browser. */
  public static <T extends @Nullable Object> Resource<T> resource(
      Closure refetch, Supplier<T> body) {
    return ServerResource.load(refetch, body);
  }

  /** The four kinds of body, as one. */
  public static <I extends @Nullable Object, O extends @Nullable Object> Action.Body<I, O> body(
      Action.Body<I, O> body) {
    return body;
  }

  public static <I extends @Nullable Object> Action.Body<I, @Nullable Void> voidBody(
      Action.VoidBody<I> body) {
    return input -> {
      body.run(input);
      return null;
    };
  }

  public static <O extends @Nullable Object> Action.Body<@Nullable Void, O> query(
      Action.Query<O> body) {
    return input -> body.answer();
  }

  public static Action.Body<@Nullable Void, @Nullable Void> task(Action.Task body) {
    return voidBody(input -> body.run());
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The input was decoded as the declared type.
  static <I extends @Nullable Object, O extends @Nullable Object> O run(
      LiftedAction<I, O> lifted, @Nullable Object input) throws Exception {
    return lifted.body().answer((I) input);
  }

  /** Lets the browser compare a page's records with those that its actions give, on any server. */
  static void shareFingerprints(ActionHost host) {
    RequestScope scope = RequestScope.require("server$");
    if (scope.attachment(Fingerprints.Key.class) == null) {
      // Sealing depends only on the secret and the route, and this token is never sent.
      byte[] secret = host.seal("fingerprints", "").getBytes(StandardCharsets.UTF_8);
      scope.attach(Fingerprints.Key.class, new Fingerprints.Key(secret));
    }
  }
}
