package dev.bose.server;

import dev.bose.Html;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Mount;
import dev.bose.server.internal.Responses;
import dev.bose.server.internal.Settings;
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

  /** How long stopping waits for the requests in progress: 10 seconds unless set. */
  public BosePlugin stopTimeout(Duration timeout) {
    settings.stopTimeout = timeout;
    return this;
  }

  /** Answers a request to one of the app's own routes with a whole page. No layout is applied. */
  public static void render(Context context, Callable<Html> page) throws Exception {
    Exchange exchange = Exchange.of(context);
    Responses.html(exchange, exchange.scope().call(() -> exchange.page(page.call())));
  }

  /**
   * Answers a request to one of the app's own routes with markup for a page that is already open,
   * as htmx expects. The markup carries its own styles and state.
   */
  public static void renderFragment(Context context, Callable<Html> fragment) throws Exception {
    Exchange exchange = Exchange.of(context);
    Responses.html(exchange, exchange.scope().call(() -> exchange.fragment(fragment.call())));
  }

  @Override
  public void onStart(JavalinState state) {
    Mount.install(state, settings);
  }
}
