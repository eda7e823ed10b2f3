package dev.bose.tools.internal.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.Tooling;
import dev.bose.tools.internal.app.Message.Kind;
import io.javalin.config.JavalinState;
import io.javalin.http.Context;
import io.javalin.http.servlet.JavalinServletContext;
import io.javalin.http.servlet.SubmitOrder;
import io.javalin.http.servlet.Task;
import io.javalin.http.servlet.TaskInitializer;
import jakarta.servlet.http.HttpSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kotlin.Unit;

/** Makes a running app reloadable, and adds the reload script and any exception to its pages. */
final class DevTooling extends Tooling {
  private static final String VERSION = "dev.bose.tools.version";
  private static final String ERROR = "dev.bose.tools.error";
  private static final Pattern NONCE = Pattern.compile("'nonce-([\\w+/=-]+)'");
  private static final Pattern WHOLE_PAGE = Pattern.compile("(?i)<!doctype|<html");
  private static final Pattern TWO_VERSIONS =
      Pattern.compile("class (\\S+) cannot be cast to class \\1 .*");

  private final Browsers browsers;
  private final Listener listener;
  private final Classes classes = new Classes(ClassLoader.getSystemClassLoader());
  private final Sessions sessions = new Sessions(classes);
  private final List<Site> sites = new CopyOnWriteArrayList<>();

  DevTooling(Browsers browsers, Listener listener) {
    this.browsers = browsers;
    this.listener = listener;
  }

  @Override
  public void mounted(JavalinState state, Site site) {
    sites.add(site);
    String basePath = site.basePath().prefix();
    state.startup.showJavalinBanner = false;
    state.jetty.modifyServer(
        server -> {
          server.addEventListener(listener);
          DevEndpoints.install(server, browsers, basePath);
        });
    state.servletRequestLifecycle.add(0, stage(this::before));
    state.servletRequestLifecycle.add(stage(context -> after(context, basePath)));
    state.events.serverStarted(() -> Host.tell(Kind.STARTED, listener.origin() + basePath + "/"));
  }

  @Override
  public void failed(Exchange exchange, Throwable cause) {
    if (exchange.context().attribute(ERROR) == null) {
      exchange.context().attribute(ERROR, ErrorReport.withTrace(cause));
    }
    System.out.println("\n" + ErrorReport.brief(cause) + "\n");
    if (cause instanceof ClassCastException
        && TWO_VERSIONS.matcher(String.valueOf(cause.getMessage())).matches()) {
      Host.tell(Kind.STALE, "");
    }
  }

  /** Takes the text of a {@link Kind#RELOAD}. */
  void reload(String groups) {
    groups.lines().forEach(group -> classes.replace(List.of(group.split(" "))));
    sites.forEach(site -> site.reload(classes.newest()));
    sessions.outdateAll();
    browsers.reload();
  }

  private void before(Context context) {
    // Noted first, so that a page which an edit overtakes is known to be outdated.
    context.attribute(VERSION, browsers.version());
    HttpSession session = context.req().getSession(false);
    if (session != null) {
      sessions.update(session);
    }
  }

  private static void after(Context context, String basePath) {
    String type = context.res().getContentType();
    InputStream result = context.resultInputStream();
    if (result == null
        || type == null
        || !type.startsWith("text/html")
        || context.statusCode() == 206
        || context.res().isCommitted()
        || context.res().containsHeader("Content-Encoding")) {
      return;
    }
    ByteArrayOutputStream page = new ByteArrayOutputStream();
    try {
      result.transferTo(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (WHOLE_PAGE.matcher(page.toString(ISO_8859_1)).find()) {
      Matcher nonce =
          NONCE.matcher(String.valueOf(context.res().getHeader("Content-Security-Policy")));
      String markup =
          DevEndpoints.markup(
              basePath,
              Objects.requireNonNull(context.attribute(VERSION)),
              nonce.find() ? nonce.group(1) : null,
              context.attribute(ERROR));
      page.writeBytes(markup.getBytes(UTF_8));
      // A stored copy would name an old version, and so reload for ever.
      context.header("Cache-Control", "no-store").removeHeader("ETag");
      context.res().setContentLengthLong(-1);
    }
    context.result(page.toByteArray());
  }

  private static TaskInitializer<JavalinServletContext> stage(Consumer<Context> work) {
    return (submit, servlet, context, path) ->
        submit.invoke(
            SubmitOrder.LAST,
            new Task(
                false,
                () -> {
                  work.accept(context);
                  return Unit.INSTANCE;
                }));
  }
}
