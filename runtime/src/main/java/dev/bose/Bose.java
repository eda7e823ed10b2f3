package dev.bose;

import dev.bose.internal.RequestScope;
import dev.bose.internal.Uncompiled;
import dev.bose.internal.render.Markup;
import dev.bose.internal.signal.ElementRef;
import dev.bose.internal.signal.NamedSignals;
import dev.bose.internal.signal.Signals;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The functions that pages are written with. A trailing {@code $} means that the compiler lifts the
 * argument out, so it must be written in place.
 */
public final class Bose {
  private Bose() {}

  /** Markup from a literal template, whose holes are Java expressions escaped for their place. */
  public static Html html(String template) {
    throw Uncompiled.call("html");
  }

  /** Trusted markup, inserted as it is: the only way round escaping. */
  public static Html raw(String markup) {
    return Markup.raw(markup);
  }

  /** A new signal. Each call of a component has its own. */
  public static <T extends @Nullable Object> Signal<T> useSignal(T initial) {
    return Signals.create(0, initial);
  }

  /**
   * The one signal of this id in the request. It starts from the request's {@linkplain
   * #setSSRContext context} if that has the id, else from the first caller's {@code initial}.
   */
  public static <T extends @Nullable Object> Signal<T> useSignal(T initial, String id) {
    return NamedSignals.of(RequestScope.require("useSignal with an id")).get(id, initial);
  }

  /**
   * The one signal of this key, kept in the browser's {@code localStorage} and in step across tabs.
   * The server renders {@code initial}, and a stored value replaces it as soon as the page loads.
   */
  public static <T extends @Nullable Object> Signal<T> useStored(T initial, String key) {
    throw Uncompiled.call("useStored");
  }

  /** As {@link #useStored(Object, String)}, in the storage that {@code storage} chooses. */
  public static <T extends @Nullable Object> Signal<T> useStored(
      T initial, String key, Browser.Storage storage) {
    throw Uncompiled.call("useStored");
  }

  /** Adds starting values for this request's named signals. Does nothing in the browser. */
  public static void setSSRContext(Map<String, ?> values) {
    NamedSignals.of(RequestScope.require("setSSRContext")).seed(values);
  }

  /** The starting values set for this request, read-only; empty outside a request. */
  public static Map<String, @Nullable Object> getSSRContext() {
    RequestScope scope = RequestScope.current();
    if (scope == null) {
      return Collections.emptyMap();
    }
    return NamedSignals.of(scope).seeds();
  }

  /** An executor whose tasks see the calling request's context and named signals. */
  public static Executor withContext(Executor executor) {
    RequestScope scope = RequestScope.require("withContext");
    return task -> executor.execute(() -> scope.run(task));
  }

  /** A handler that runs in the browser. */
  public static Handler $(Runnable handler) {
    throw Uncompiled.call("$");
  }

  /** A handler that runs in the browser and reads its event. */
  public static Handler $(Consumer<Event> handler) {
    throw Uncompiled.call("$");
  }

  /** A signal derived from others: lazy, cached, and computed on the server for the first paint. */
  public static <T extends @Nullable Object> ReadSignal<T> computed$(Supplier<T> body) {
    throw Uncompiled.call("computed$");
  }

  /** Runs {@code body} in the browser after a signal that it reads changes. */
  public static void effect$(Runnable body) {
    throw Uncompiled.call("effect$");
  }

  /**
   * In an effect, runs {@code cleanup} before the effect's next run and when it is removed; in a
   * handler, when the handler's element is removed.
   */
  public static void onCleanup(Runnable cleanup) {
    // Nothing is ever removed from a page on the server, so there is nothing to clean up.
  }

  /**
   * A signal whose body may call actions. It runs on the server for the first paint, and in the
   * browser after a signal that it reads changes; an old answer never replaces a newer one.
   */
  public static <T extends @Nullable Object> Resource<T> resource$(Supplier<T> body) {
    throw Uncompiled.call("resource$");
  }

  /** An action. Its body, and all that the body reaches, stays on the server. */
  @SuppressWarnings("overloads") // Body is a subtype of VoidBody, so javac can choose.
  public static <I extends @Nullable Object, O extends @Nullable Object> Action<I, O> server$(
      Action.Body<I, O> body) {
    throw Uncompiled.call("server$");
  }

  /** An action that gives nothing. */
  public static <I extends @Nullable Object> Action<I, @Nullable Void> server$(
      Action.VoidBody<I> body) {
    throw Uncompiled.call("server$");
  }

  /** An action that takes nothing. */
  public static <O extends @Nullable Object> Action<@Nullable Void, O> server$(
      Action.Query<O> body) {
    throw Uncompiled.call("server$");
  }

  /** An action that takes nothing and gives nothing. */
  public static Action<@Nullable Void, @Nullable Void> server$(Action.Task body) {
    throw Uncompiled.call("server$");
  }

  /** A style sheet whose class names are made unique at build time. */
  public static Styles css$(String css) {
    throw Uncompiled.call("css$");
  }

  /** The markup of {@code content}, or {@code fallback} if it throws, there or in the browser. */
  public static Html boundary(Html fallback, Supplier<Html> content) {
    throw Uncompiled.call("boundary");
  }

  /** A holder for an element, to be filled by {@code bose:ref}. */
  public static Ref useRef() {
    return ElementRef.create(0);
  }
}
