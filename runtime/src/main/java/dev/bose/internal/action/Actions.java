package dev.bose.internal.action;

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
      host.offered(action);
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

  /** The failure as the visitor may see it. Any other than an ActionException goes to the log. */
  public static ActionException forVisitor(Exception failure) {
    if (failure instanceof ActionException meant) {
      return meant;
    }
    String id = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
    System.getLogger("dev.bose")
        .log(System.Logger.Level.ERROR, "Error " + id + " in an action", failure);
    return new ActionException("Something went wrong. Reference: " + id);
  }

  static ActionHost host() {
    ActionHost host = RequestScope.require("An action").attachment(ActionHost.class);
    if (host == null) {
      throw new IllegalStateException(
          "This page has an action, which needs a server. Serve it with BosePlugin.");
    }
    return host;
  }
}
