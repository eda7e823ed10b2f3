package dev.bose.server;

import dev.bose.Html;
import dev.bose.internal.action.Limits;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Responses;
import dev.bose.server.internal.Settings;
import dev.bose.server.internal.mount.Mount;
import dev.bose.server.internal.security.CrossSite;
import dev.bose.server.internal.security.Policy;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.plugin.Plugin;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.function.Consumer;

/**
 * Serves the app's pages, public files and actions beside its own Javalin routes, which win.
 *
 * <pre>{@code
 * Javalin.create(config -> config.registerPlugin(new BosePlugin().provide(Orders.class, orders)))
 *     .start();
 * }</pre>
 *
 * <p>Call the setters before {@code Javalin.create} returns.
 */
public final class BosePlugin extends Plugin<Void> {
  private final Settings settings = new Settings();

  /** A plugin for the pages that the calling thread's context class loader can see. */
  public BosePlugin() {}

  /** As {@link #BosePlugin()}, set up by a lambda like Javalin's own plugins. */
  public BosePlugin(Consumer<BosePlugin> setUp) {
    setUp.accept(this);
  }

  /**
   * Registers a service, which pages, layouts and guards take as a parameter of exactly this type,
   * and any server code gets from {@link Request#service}.
   */
  public <T> BosePlugin provide(Class<T> type, T service) {
    settings.services.put(type, service);
    return this;
  }

  /** Serves the app under a prefix such as {@code /shop}, in place of {@code BOSE_BASE_PATH}. */
  public BosePlugin basePath(String path) {
    settings.basePath = path;
    return this;
  }

  /**
   * Keeps shared and session values in memory, so that each start is a clean one, as tests want.
   */
  public BosePlugin inMemoryStore() {
    settings.inMemory = true;
    return this;
  }

  /** How long stopping waits for the requests in progress: 10 seconds unless set. */
  public BosePlugin stopTimeout(Duration timeout) {
    settings.stopTimeout = timeout;
    return this;
  }

  /** Sends a strict content security policy with every page: nothing inline, nothing foreign. */
  public BosePlugin contentSecurityPolicy() {
    return contentSecurityPolicy(Policy.STRICT);
  }

  /**
   * Sends this policy with every page. Each {@code {nonce}} becomes {@link Request#nonce}, and
   * {@code {styles}} the sources that allow the page's {@code style} attributes.
   */
  public BosePlugin contentSecurityPolicy(String policy) {
    settings.policy = policy.strip().replaceAll("\\s+", " ");
    return this;
  }

  /** Lets pages of another origin, like {@code https://example.com}, post to this app's actions. */
  public BosePlugin trustOrigin(String origin) {
    settings.trustedOrigins.add(CrossSite.origin(origin));
    return this;
  }

  /**
   * The most bytes that a form with files may send: 10,000,000 unless set. Javalin's {@code
   * http.maxRequestSize} limits every other post.
   */
  public BosePlugin maxUploadSize(long bytes) {
    settings.maxUploadSize = positive(bytes);
    return this;
  }

  /** The most fields that a form may send: 1,000 unless set. */
  public BosePlugin maxFields(int count) {
    positive(count);
    settings.limits = new Limits(settings.limits.depth(), count, settings.limits.numberLength());
    return this;
  }

  /** How deeply an action's argument may nest: 32 levels unless set. */
  public BosePlugin maxDepth(int levels) {
    positive(levels);
    settings.limits = new Limits(levels, settings.limits.fields(), settings.limits.numberLength());
    return this;
  }

  /** The most characters that a number sent to an action may have: 100 unless set. */
  public BosePlugin maxNumberLength(int characters) {
    positive(characters);
    settings.limits = new Limits(settings.limits.depth(), settings.limits.fields(), characters);
    return this;
  }

  private static long positive(long limit) {
    if (limit <= 0) {
      throw new IllegalArgumentException("A limit must be positive, but this one is " + limit);
    }
    return limit;
  }

  /** Answers a request to one of the app's own routes with a whole page. No layout is applied. */
  public static void render(Context context, Callable<Html> page) throws Exception {
    Exchange exchange = Exchange.of(context);
    Responses.html(exchange, exchange.page(page));
  }

  /**
   * Answers a request to one of the app's own routes with markup for a page that is already open,
   * as htmx expects. The markup carries its own styles and state.
   */
  public static void renderFragment(Context context, Callable<Html> fragment) throws Exception {
    Exchange exchange = Exchange.of(context);
    Responses.html(exchange, exchange.fragment(fragment));
  }

  @Override
  public void onStart(JavalinState state) {
    Mount.install(state, settings);
  }
}
