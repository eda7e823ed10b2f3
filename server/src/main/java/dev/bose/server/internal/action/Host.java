package dev.bose.server.internal.action;

import dev.bose.ActionException;
import dev.bose.internal.action.Outcome;
import dev.bose.internal.render.Document;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Failure;
import dev.bose.server.internal.Tooling;
import dev.bose.server.internal.form.Constraints;
import dev.bose.server.internal.live.Ticket;
import dev.bose.server.internal.route.UrlPath;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/** Seals one request's actions, and brings them the outcome of a form's post. */
public final class Host implements Exchange.Actions {

  private final Exchange exchange;
  private boolean cookieRead;
  private volatile @Nullable Delivery delivery;

  public Host(Exchange exchange) {
    this.exchange = exchange;
  }

  static Host of(Exchange exchange) {
    return (Host) exchange.actions();
  }

  /** Whether a query string ends with the mark. */
  static boolean isMarked(@Nullable String query) {
    return query != null && (query.equals(MARK) || query.endsWith("&" + MARK));
  }

  /** The URL of the page, as the browser knows it. */
  String pageUrl() {
    String query = exchange.context().queryString();
    if (query != null && isMarked(query)) {
      query = query.substring(0, Math.max(0, query.length() - MARK.length() - 1));
    }
    // With two slashes in front, a path would name another host.
    String path = exchange.site().basePath().prefix() + exchange.path().replaceFirst("^/+", "/");
    return UrlPath.encodeUrl(query == null || query.isEmpty() ? path : path + "?" + query);
  }

  @Override
  public String url() {
    String page = pageUrl();
    return page + (page.contains("?") ? "&" : "?") + MARK;
  }

  @Override
  public String seal(String id, String captures) {
    Tooling.installed().needsServer("it has an action");
    String token = new Token(id, captures).seal(exchange);
    Delivery pending = delivery();
    if (pending != null) {
      pending.offered(id, token);
    }
    return token;
  }

  @Override
  public @Nullable Outcome outcome(String token) {
    Delivery pending = delivery();
    return pending == null ? null : pending.outcome(token);
  }

  /** The cookie is read only by a page that makes an action, so other pages pay nothing. */
  private synchronized @Nullable Delivery delivery() {
    if (!cookieRead && exchange.isReading()) {
      cookieRead = true;
      Receipt receipt = ReceiptCookie.take(exchange);
      if (receipt != null) {
        deliver(receipt);
      }
    }
    return delivery;
  }

  synchronized Delivery deliver(Receipt receipt) {
    delivery = new Delivery(exchange, receipt);
    return delivery;
  }

  @Override
  public Document render(Callable<Document> render) throws Exception {
    Document document = render.call();
    Delivery pending = delivery;
    if (pending == null) {
      return document;
    }
    return pending.refill(pending.readdress() ? render.call() : document);
  }

  @Override
  public void validate(@Nullable Object input) {
    Constraints.refuse(Constraints.of(exchange.site()).violations(input));
  }

  @Override
  public @Nullable Class<?> serviceType(Object value) {
    return value instanceof Context ? Context.class : exchange.site().services().typeOf(value);
  }

  @Override
  public Object service(Class<?> type) {
    return type == Context.class ? exchange.context() : exchange.site().services().get(type);
  }

  @Override
  public ClassLoader classLoader() {
    return Functions.of(exchange.site()).loader();
  }

  @Override
  public ActionException explain(Throwable failure) {
    Throwable cause = Failure.unwrap(failure);
    if (cause instanceof ActionException meant) {
      return meant;
    }
    if (cause instanceof HttpResponseException response) {
      return new ActionException(String.valueOf(response.getMessage()));
    }
    String id = Failure.log(exchange, cause).id();
    return new ActionException("Something went wrong (error " + id + ").");
  }

  @Override
  public @Nullable String pack(Object value) {
    return Ticket.pack(value);
  }

  @Override
  public Object unpack(String text) {
    return Ticket.unpack(text, exchange);
  }
}
