package dev.bose.server.internal;

import dev.bose.Html;
import dev.bose.internal.render.Body;
import dev.bose.internal.render.Document;
import dev.bose.internal.route.RouteFile;
import dev.bose.server.internal.route.Match;
import dev.bose.server.internal.route.Router;
import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import io.javalin.http.servlet.JavalinServletContext;
import io.javalin.validation.ValidationException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a route's guards, page and layouts, and falls back to an error page. Nothing is sent until a
 * whole document exists, so a failure always gets its true status.
 */
public final class Visit {
  private final Exchange exchange;
  private final Context context;

  /** Whether each guard that has run let the request pass. None runs twice. */
  private final IdentityHashMap<RouteFile, Boolean> verdicts = new IdentityHashMap<>(2);

  public Visit(Exchange exchange) {
    this.exchange = exchange;
    this.context = exchange.context();
  }

  public static void serve(Exchange exchange, Match match) {
    Visit visit = new Visit(exchange);
    if (!exchange.isReading()) {
      visit.context.status(405).header("Allow", "GET, HEAD").result("Method Not Allowed");
      return;
    }
    try {
      visit.guard(match);
      Responses.html(exchange, visit.document(match));
    } catch (Exception | StackOverflowError | AssertionError | LinkageError thrown) {
      visit.recover(thrown);
    }
  }

  public static void notFound(Exchange exchange) {
    exchange.scope().run(() -> new Visit(exchange).recover(new PageNotFound()));
  }

  /** Runs the guards of the page at the request's path or, if there is none, of its 404 page. */
  public void guardPath() throws Exception {
    for (Match match : guarded(exchange)) {
      guard(match);
    }
  }

  static List<Match> guarded(Exchange exchange) {
    Router router = exchange.site().router();
    Match page = router.page(exchange.path());
    return page != null ? List.of(page) : router.notFound(exchange.path());
  }

  private void guard(Match match) throws Exception {
    ((JavalinServletContext) context)
        .update(match.route().endpoint(context.method()), match.values());
    for (RouteFile guard : match.route().guards()) {
      if (verdicts.putIfAbsent(guard, false) != null) {
        continue;
      }
      int status = context.statusCode();
      InputStream result = context.resultInputStream();
      if (Boolean.FALSE.equals(call(guard, match, null, null)) && context.statusCode() == status) {
        throw new ForbiddenResponse();
      }
      // A guard that answers the way a Javalin handler would has refused, though it returned.
      if ((context.statusCode() != status && context.statusCode() >= 300)
          || context.resultInputStream() != result
          || context.res().isCommitted()
          || ((JavalinServletContext) context).getTasks().isEmpty()) {
        throw new Answered();
      }
      verdicts.put(guard, true);
    }
  }

  /** A page inside its layouts. Its guards have already run. */
  public Document document(Match match) throws Exception {
    return exchange.page(() -> wrapped(match, match.route().layouts(), null));
  }

  private Html wrapped(Match match, List<RouteFile> layouts, @Nullable Failure failure)
      throws Exception {
    Html html = html(match.route().file(), match, null, failure);
    for (RouteFile layout : layouts) {
      html = html(layout, match, html, null);
    }
    return html;
  }

  private Html html(RouteFile file, Match match, @Nullable Html inner, @Nullable Failure failure)
      throws Exception {
    Object html = call(file, match, inner, failure);
    if (context.statusCode() / 100 == 3 || context.res().isCommitted()) {
      throw new Answered();
    }
    if (html == null) {
      throw new IllegalStateException(file.source() + " returned null in place of Html");
    }
    return (Html) html;
  }

  private @Nullable Object call(
      RouteFile file, Match match, @Nullable Html inner, @Nullable Failure failure)
      throws Exception {
    return file.method().body().call(new Invocation(exchange, match, inner, failure));
  }

  /** Answers the request after {@code thrown} has ended the work on it. */
  public void recover(Throwable thrown) {
    Throwable cause = Failure.unwrap(thrown);
    if (answers(cause)) {
      return;
    }
    if (isNotFound(cause)) {
      showError(HttpStatus.NOT_FOUND, exchange.site().router().notFound(exchange.path()), null);
    } else {
      showServerError(Failure.log(exchange, cause));
    }
  }

  private static boolean isNotFound(Throwable thrown) {
    return thrown instanceof PageNotFound || thrown instanceof NotFoundResponse;
  }

  /** Deals with what stands for a response other than an error page. */
  private boolean answers(Throwable thrown) {
    if (thrown instanceof Redirect redirect) {
      redirect.send(context);
      return true;
    }
    if (thrown instanceof HttpResponseException response && !isNotFound(thrown)) {
      throw response;
    }
    if (thrown instanceof ValidationException) {
      context.status(HttpStatus.BAD_REQUEST).result(HttpStatus.BAD_REQUEST.getMessage());
      return true;
    }
    return thrown instanceof Answered;
  }

  private void showServerError(Failure failure) {
    List<Match> pages = exchange.site().router().serverError(exchange.path());
    showError(HttpStatus.INTERNAL_SERVER_ERROR, pages, failure);
  }

  /**
   * Tries the error pages from the nearest outwards. One inside a folder whose guard refused is
   * passed over, since its layouts may show what the guard protects.
   */
  private void showError(HttpStatus status, List<Match> pages, @Nullable Failure failure) {
    for (Match page : pages) {
      boolean refused =
          page.route().guards().stream().anyMatch(guard -> !verdicts.getOrDefault(guard, true));
      if (!refused && attempt(status, page, true, failure)) {
        return;
      }
    }
    // What failed may be the outermost layout or guard, and the app's own page can do without.
    Match outermost = pages.isEmpty() ? null : pages.get(pages.size() - 1);
    if (outermost != null
        && outermost.route().file().pattern().equals("/")
        && attempt(status, outermost, false, failure)) {
      return;
    }
    context.status(status);
    String detail = failure == null ? "" : "<p>Error " + failure.id() + "</p>";
    String plain =
        "<!doctype html><html lang=\"en\"><meta charset=\"utf-8\"><title>%1$s</title><h1>%1$s</h1>%2$s</html>"
            .formatted(status.getCode() + " " + status.getMessage(), detail);
    Responses.html(exchange, new Document(Body.of(plain.getBytes(StandardCharsets.UTF_8))));
  }

  private boolean attempt(HttpStatus status, Match page, boolean whole, @Nullable Failure failure) {
    try {
      if (whole) {
        context.status(HttpStatus.OK);
        guard(page);
      }
      context.status(status);
      List<RouteFile> layouts = whole ? page.route().layouts() : List.of();
      Responses.html(exchange, exchange.page(() -> wrapped(page, layouts, failure)));
      return true;
    } catch (Exception | StackOverflowError | AssertionError | LinkageError thrown) {
      Throwable cause = Failure.unwrap(thrown);
      if (answers(cause)) {
        return true;
      }
      if (isNotFound(cause)) {
        return false;
      }
      Failure second = Failure.log(exchange, cause);
      if (failure == null) {
        showServerError(second);
      }
      return failure == null;
    }
  }
}
