package dev.bose;

import org.jspecify.annotations.Nullable;

/**
 * What only a browser can do. Call these functions in a handler or an effect; on the server they
 * throw {@link IllegalStateException}.
 *
 * <p>A timer belongs to the effect or to the handler's element that started it. It stops when that
 * effect runs again or when the element leaves the page.
 */
public final class Browser {
  private Browser() {}

  /** A task that is waiting to run. */
  public interface Timer {
    /** Stops the timer. Doing so twice is harmless. */
    void cancel();
  }

  /** Where {@link Bose#useStored(Object, String, Storage)} keeps a value. */
  public enum Storage {
    /** {@code localStorage}: lasts, and is the same in every tab. */
    LOCAL,
    /** {@code sessionStorage}: lasts as long as the tab. */
    SESSION
  }

  /** Runs {@code task} once, after {@code millis} milliseconds. */
  public static Timer setTimeout(Runnable task, int millis) {
    throw onServer("setTimeout");
  }

  /** Runs {@code task} every {@code millis} milliseconds. */
  public static Timer setInterval(Runnable task, int millis) {
    throw onServer("setInterval");
  }

  /** Runs {@code task} once, before the next paint and after pending updates to the page. */
  public static Timer requestAnimationFrame(Runnable task) {
    throw onServer("requestAnimationFrame");
  }

  /** Pauses the calling handler; the page stays responsive meanwhile. */
  public static void sleep(int millis) {
    throw onServer("sleep");
  }

  /** Milliseconds since the page was opened, from a clock that never goes back. */
  public static double now() {
    throw onServer("now");
  }

  /**
   * Goes to {@code url}. One that starts with a single slash is a route of this application and
   * gets its base path. A URL that would run a script is refused.
   */
  public static void navigate(String url) {
    throw onServer("navigate");
  }

  /** Shows {@code url} in the address bar, in place of the current one, without loading it. */
  public static void replaceUrl(String url) {
    throw onServer("replaceUrl");
  }

  /** Loads the page again. */
  public static void reload() {
    throw onServer("reload");
  }

  /** Goes one step back in the history. */
  public static void back() {
    throw onServer("back");
  }

  /** The whole address of the page. */
  public static String url() {
    throw onServer("url");
  }

  /** The path of the page, without the application's base path, such as {@code /blog/hello}. */
  public static String path() {
    throw onServer("path");
  }

  /** The first value of a query parameter, decoded; null if there is none. */
  public static @Nullable String query(String name) {
    throw onServer("query");
  }

  /** The fragment of the address with its {@code #}, such as {@code #/active}; or empty. */
  public static String hash() {
    throw onServer("hash");
  }

  /** Changes the fragment, which adds a step to the history and fires {@code hashchange}. */
  public static void setHash(String hash) {
    throw onServer("setHash");
  }

  /**
   * Puts {@code text} on the clipboard.
   *
   * @throws IllegalStateException if the browser refuses
   */
  public static void copy(String text) {
    throw onServer("copy");
  }

  /**
   * The text on the clipboard. The browser may ask the person first.
   *
   * @throws IllegalStateException if the browser refuses
   */
  public static String paste() {
    throw onServer("paste");
  }

  /** Shows a message and waits until it is dismissed. */
  public static void alert(String message) {
    throw onServer("alert");
  }

  /** Asks a question and gives whether the person agreed. */
  public static boolean confirm(String question) {
    throw onServer("confirm");
  }

  /** Writes the values, as Java prints them, to the browser's console. */
  public static void log(@Nullable Object... values) {
    throw onServer("log");
  }

  /** As {@link #emit(String, Object)}, with no detail. */
  public static void emit(String name) {
    throw onServer("emit");
  }

  /**
   * Fires a custom event that bubbles from the running handler's element, or from the place of the
   * running effect. An enclosing element hears it with {@code bose:on:NAME}, and any other with
   * {@code bose:on:NAME.window}; {@link Event#detail} gives {@code detail}.
   */
  public static void emit(String name, @Nullable Object detail) {
    throw onServer("emit");
  }

  /**
   * Calls a function that a JavaScript module exports, and waits for it if it gives a promise.
   *
   * @param module its URL, such as {@code /chart.js} for {@code src/main/resources/public/chart.js}
   * @param arguments converted as {@link JsValue} describes
   * @throws IllegalStateException if the module does not load or has no such function, or if the
   *     function throws
   */
  public static JsValue call(String module, String function, @Nullable Object... arguments) {
    throw onServer("call");
  }

  private static IllegalStateException onServer(String function) {
    return new IllegalStateException(
        "Browser."
            + function
            + "(...) ran on the server. Call it in a handler, such as bose:on:mount, or in an"
            + " effect$.");
  }
}
