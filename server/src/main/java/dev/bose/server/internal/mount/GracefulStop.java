package dev.bose.server.internal.mount;

import io.javalin.config.JavalinState;
import io.javalin.event.JavalinLifecycleEvent;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.handler.GracefulHandler;
import org.eclipse.jetty.util.Callback;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets the requests in progress finish when the app stops or the process is told to. Jetty's own
 * stop timeout is not used because it also waits for idle connections.
 */
final class GracefulStop extends GracefulHandler {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");

  static void install(JavalinState state, Duration timeout) {
    GracefulStop handler = new GracefulStop();
    Thread hook = new Thread(() -> stopApp(state, handler.getServer()), "bose-stop");
    state.jetty.modifyServer(server -> server.insertHandler(handler));
    state.events.serverStarted(() -> Runtime.getRuntime().addShutdownHook(hook));
    state.events.serverStopping(
        () -> {
          remove(hook);
          handler.drain(timeout);
        });
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    // An event stream never finishes, so waiting for one would only delay the stop.
    return "text/event-stream".equals(request.getHeaders().get(HttpHeader.ACCEPT))
        ? getHandler().handle(request, response, callback)
        : super.handle(request, response, callback);
  }

  private void drain(Duration timeout) {
    try {
      shutdown().get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException | ExecutionException e) {
      LOG.warn("Stopping with {} requests unfinished", getCurrentRequestCount());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void remove(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      LOG.debug("The process is already exiting");
    }
  }

  /** As {@code Javalin.stop()}, which a plugin cannot reach. */
  private static void stopApp(JavalinState state, Server server) {
    if (!server.isRunning()) {
      return;
    }
    try {
      state.eventManager.fireEvent(JavalinLifecycleEvent.SERVER_STOPPING);
      server.stop();
      state.eventManager.fireEvent(JavalinLifecycleEvent.SERVER_STOPPED);
    } catch (Exception e) {
      LOG.error("The server did not stop cleanly", e);
    }
  }
}
