package dev.bose.server;

import dev.bose.Signal;
import dev.bose.internal.Uncompiled;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.PageNotFound;
import dev.bose.server.internal.Redirect;
import dev.bose.server.internal.live.Sessions;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * The request being served. These work in pages, components, layouts, guards, actions and the app's
 * own Javalin handlers, and, but for {@link #url}, never in the browser.
 */
public final class Request {
  private Request() {}

  /** Javalin's context. Its path never holds the base path. */
  public static Context context() {
    return Exchange.current("Request.context()").context();
  }

  /** The service that was {@linkplain BosePlugin#provide provided} as this type. */
  public static <T> T service(Class<T> type) {
    return Exchange.current("Request.service(...)").site().services().get(type);
  }

  /** A path from the app's root, like {@code /cart}, with the base path before it. */
  public static String url(String path) {
    return Exchange.current("Request.url(...)").site().basePath().apply(path);
  }

  /**
   * This response's nonce, for a {@code nonce} attribute or a content security policy of the app's
   * own. Once it has been asked for, Bose's inline script carries it too.
   */
  public static String nonce() {
    return Exchange.current("Request.nonce()").nonce();
  }

  /**
   * Ends the request with the nearest {@code NotFound} page and status 404. It never returns, so it
   * can stand alone, after {@code throw} or a page's {@code return}, or in {@code orElseThrow}.
   */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"})
  public static <T extends RuntimeException> T notFound() {
    throw new PageNotFound();
  }

  /**
   * Ends the request with a redirect: 302, or 303 after a post. A path from the app's root gets the
   * base path. Like {@link #notFound}, it never returns.
   */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"})
  public static <T extends RuntimeException> T redirect(String location) {
    throw new Redirect(location, null);
  }

  /** As {@link #redirect(String)}, with a status such as {@code MOVED_PERMANENTLY}. */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"})
  public static <T extends RuntimeException> T redirect(String location, HttpStatus status) {
    throw new Redirect(location, status);
  }

  /**
   * One value for all visitors, kept in the store; pages that bind it follow its changes. Only the
   * server writes it, from any thread. {@code update} and {@code mutate} are atomic, and may run
   * their function more than once.
   */
  public static <T extends @Nullable Object> Signal<T> useShared(T initial, String key) {
    throw Uncompiled.call("useShared");
  }

  /**
   * As {@link #useShared(Object, String)}, going back to {@code initial} this long after a write.
   */
  public static <T extends @Nullable Object> Signal<T> useShared(
      T initial, String key, Duration timeToLive) {
    throw Uncompiled.call("useShared");
  }

  /**
   * As {@link #useShared(Object, String)}, with one value for each visitor, across their tabs. It
   * lasts for 30 days after a write, and needs a request.
   */
  public static <T extends @Nullable Object> Signal<T> useSession(T initial, String key) {
    throw Uncompiled.call("useSession");
  }

  /**
   * As {@link #useSession(Object, String)}, going back to {@code initial} this long after a write.
   */
  public static <T extends @Nullable Object> Signal<T> useSession(
      T initial, String key, Duration timeToLive) {
    throw Uncompiled.call("useSession");
  }

  /** Events of a type, for every open page that follows this key. Any thread can send one. */
  public static <T> Broadcast<T> useBroadcast(Class<T> type, String key) {
    throw Uncompiled.call("useBroadcast");
  }

  /** Gives the visitor a new session cookie and keeps their values. Call it when they sign in. */
  public static void renewSession() {
    Sessions.of(Exchange.current("Request.renewSession()")).renew();
  }

  /** Ends the visitor's session: its values go back to their initial ones. */
  public static void endSession() {
    Sessions.of(Exchange.current("Request.endSession()")).end();
  }
}
