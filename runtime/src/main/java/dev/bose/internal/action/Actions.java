package dev.bose.internal.action;

import dev.bose.Action;
import dev.bose.Resource;
import dev.bose.internal.Closure;
import dev.bose.internal.Code;
import dev.bose.internal.Frame;
import dev.bose.internal.RequestScope;
import dev.bose.internal.Resumable;
import dev.bose.internal.signal.Signals;
import dev.bose.internal.signal.ValueSignal;
import dev.bose.internal.state.Fingerprints;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the compiler turns {@code server$} and {@code resource$} into. */
public final class Actions {
  private Actions() {}

  /** {@code server$}. */
  public static <I extends @Nullable Object, O extends @Nullable Object> Action<I, O> create(
      int site, LiftedAction<I, O> lifted) {
    return Frame.current().own(site, start(lifted));
  }

  /** For browser code to copy: the action of a record that captures nothing, as a named signal. */
  static Object offer(String recordName) {
    try {
      Class<?> type = SealedCaptures.load(recordName, ActionHost.current().classLoader());
      return new ValueSignal<>(start(SealedCaptures.read(type, List.of())), type.getSimpleName());
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("The compiler named an action that javac did not write", e);
    }
  }

  private static <I extends @Nullable Object, O extends @Nullable Object> Action<I, O> start(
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

  /**
   * {@code resource$}.
   *
   * @param method the site of the method whose template takes the effect
   * @param effect keeps the resource up to date in the browser, given it and what {@code fetcher}
   *     makes
   * @param onlyShown whether the browser needs the first value nowhere but where the page has it
   */
  public static <T extends @Nullable Object> Resource<T> resource(
      int site, int method, Code effect, Closure fetcher, boolean onlyShown, Supplier<T> body) {
    Resource<T> resource = ServerResource.load(fetcher, onlyShown, body);
    Resumable fetch = () -> fetcher;
    Signals.effect(method, new Closure(effect, new Object[] {resource, fetch}));
    return Frame.current().own(site, resource);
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
    return Actions.<@Nullable Void>voidBody(input -> body.run());
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The input was decoded as the declared type.
  static <I extends @Nullable Object, O extends @Nullable Object> O run(
      LiftedAction<I, O> lifted, @Nullable Object input) throws Exception {
    return lifted.body$().answer((I) input);
  }

  /** Lets the browser compare a page's records with those that its actions give, on any server. */
  public static void shareFingerprints(ActionHost host) {
    RequestScope scope = RequestScope.require("server$");
    if (scope.attachment(Fingerprints.Key.class) == null) {
      // Sealing depends only on the secret and the route, and this token is never sent.
      byte[] secret = host.seal("fingerprints", "").getBytes(StandardCharsets.UTF_8);
      scope.attach(Fingerprints.Key.class, new Fingerprints.Key(secret));
    }
  }
}
