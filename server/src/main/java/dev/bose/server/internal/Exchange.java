package dev.bose.server.internal;

import dev.bose.Html;
import dev.bose.internal.RequestScope;
import dev.bose.internal.action.ActionHost;
import dev.bose.internal.render.Document;
import dev.bose.internal.render.Offers;
import dev.bose.server.internal.route.UrlPath;
import dev.bose.server.internal.security.Secrets;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One request to a site. */
public final class Exchange {
  private static final String ATTRIBUTE = "dev.bose.exchange";

  /** What the actions of one request ask of the server. */
  public interface Actions extends ActionHost {
    /** Renders a document, showing the outcome of a form's post if this request follows one. */
    Document render(Callable<Document> render) throws Exception;
  }

  private final Site site;
  private final Context context;
  private final String path;
  private final RequestScope scope;
  private final Actions actions;
  private @Nullable String nonce;

  private Exchange(Site site, Context context, String path, Function<Exchange, Actions> actions) {
    this.site = site;
    this.context = context;
    this.path = path.isEmpty() ? "/" : path;
    this.scope = new RequestScope(site.basePath().prefix());
    this.actions = actions.apply(this);
    scope.attach(Exchange.class, this);
    scope.attach(ActionHost.class, this.actions);
    scope.attach(Offers.class, this.actions);
  }

  public static Exchange begin(
      Site site, Context context, String path, Function<Exchange, Actions> actions) {
    Exchange exchange = new Exchange(site, context, path, actions);
    context.attribute(ATTRIBUTE, exchange);
    return exchange;
  }

  /** The same request through another context, with nothing remembered of what it has read. */
  public Exchange afresh(Context other) {
    return new Exchange(site, other, path, unused -> actions);
  }

  /** The exchange of a context, on any thread. */
  public static Exchange of(Context context) {
    Exchange exchange = context.attribute(ATTRIBUTE);
    if (exchange == null) {
      throw new IllegalStateException(
          "This Javalin app has no BosePlugin. Call config.registerPlugin(new BosePlugin()).");
    }
    return exchange;
  }

  /** The calling thread's exchange; {@code function} is named in the error if there is none. */
  public static Exchange current(String function) {
    Exchange exchange = RequestScope.require(function).attachment(Exchange.class);
    if (exchange == null) {
      throw new IllegalStateException(function + " needs a server, and this render has none.");
    }
    return exchange;
  }

  public Site site() {
    return site;
  }

  public Context context() {
    return context;
  }

  /** The path as it was sent, still encoded, without the base path. */
  public String path() {
    return path;
  }

  public RequestScope scope() {
    return scope;
  }

  /** A request header; empty if it is absent. */
  public String header(String name) {
    return Objects.requireNonNullElse(context.header(name), "");
  }

  /** Whether the method is GET or HEAD. */
  public boolean isReading() {
    HandlerType method = context.method();
    return method.equals(HandlerType.GET) || method.equals(HandlerType.HEAD);
  }

  public Actions actions() {
    return actions;
  }

  /** Binds sealed text to the request's path, parameter values included. */
  public String purpose(String kind) {
    UrlPath parsed = UrlPath.parse(path);
    // Two spellings of a path can have different guards, so the route is bound as well.
    var page = site.router().page(path);
    return String.join(
        " ",
        kind,
        site.basePath().prefix() + (parsed == null ? path : parsed.canonical()),
        page == null ? "" : page.route().file().pattern());
  }

  /** Sets one of Bose's own cookies for the whole app, out of reach of scripts. */
  public void setCookie(String name, String value, long seconds) {
    String prefix = site.basePath().prefix();
    boolean secure = context.req().isSecure() || header("X-Forwarded-Proto").startsWith("https");
    context
        .res()
        .addHeader(
            "Set-Cookie",
            "%s=%s; Path=%s; Max-Age=%s; HttpOnly; SameSite=Lax%s"
                .formatted(
                    name,
                    value,
                    prefix.isEmpty() ? "/" : prefix,
                    seconds,
                    secure ? "; Secure" : ""));
  }

  /** This response's nonce for a content security policy, made when first asked for. */
  public synchronized String nonce() {
    if (nonce == null) {
      nonce = Secrets.random(18);
    }
    return nonce;
  }

  /** The nonce, if the app has a policy or has asked for one to write its own. */
  public synchronized @Nullable String nonceInUse() {
    return site.settings().policy == null ? nonce : nonce();
  }

  /** Renders a whole page, from any thread. */
  public Document page(Callable<Html> html) throws Exception {
    return actions.render(() -> scope.call(() -> Document.page(html.call(), nonceInUse())));
  }

  /** Renders markup for a page that is already open, from any thread. */
  public Document fragment(Callable<Html> html) throws Exception {
    return scope.call(() -> Document.fragment(html.call(), nonceInUse()));
  }
}
