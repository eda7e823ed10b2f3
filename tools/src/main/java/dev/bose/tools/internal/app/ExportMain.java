package dev.bose.tools.internal.app;

import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.Tooling;
import dev.bose.tools.internal.app.Message.Kind;
import io.javalin.config.JavalinState;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;

/** The main class of the process that an export starts. It takes the app's and a folder to fill. */
public final class ExportMain extends Tooling {
  private final Listener listener = new Listener("127.0.0.1", true);
  private final Obstacles obstacles = new Obstacles();
  private final Path folder;

  private ExportMain(Path folder) {
    this.folder = folder;
  }

  public static void main(String[] args) {
    ExportMain export = new ExportMain(Path.of(args[1]));
    Host.listen(message -> {});
    Tooling.install(export);
    Host.runMain(args[0], export.listener);
  }

  @Override
  public void mounted(JavalinState state, Site site) {
    Filter watch =
        (request, response, chain) ->
            chain.doFilter(new WatchedRequest((HttpServletRequest) request, obstacles), response);
    state.startup.showJavalinBanner = false;
    state.jetty.modifyServer(server -> server.addEventListener(listener));
    state.jetty.modifyServletContextHandler(
        handler -> handler.addFilter(watch, "/*", EnumSet.of(DispatcherType.REQUEST)));
    state.events.serverStarted(() -> new Thread(() -> export(site), "bose-export").start());
  }

  @Override
  public void needsServer(String reason) {
    obstacles.note("it needs a server, because " + reason);
  }

  @Override
  public void failed(Exchange exchange, Throwable cause) {
    obstacles.note("it throws an exception\n" + ErrorReport.brief(cause).indent(4).stripTrailing());
  }

  private void export(Site site) {
    try {
      int pages = new Crawler(site, listener.origin(), folder, obstacles).run();
      if (obstacles.isEmpty()) {
        Host.tell(Kind.EXPORTED, Integer.toString(pages));
      } else {
        Host.tell(Kind.FAILED, obstacles.report());
      }
    } catch (IOException | InterruptedException | RuntimeException | LinkageError e) {
      Host.tell(Kind.FAILED, ErrorReport.withTrace(e));
    }
  }
}
