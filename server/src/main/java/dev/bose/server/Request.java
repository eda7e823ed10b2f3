package dev.bose.server;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.PageNotFound;
import dev.bose.server.internal.Redirect;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;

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
}
