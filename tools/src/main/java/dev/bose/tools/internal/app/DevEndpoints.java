package dev.bose.tools.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.pathmap.RegexPathSpec;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.websocket.server.WebSocketUpgradeHandler;
import org.jspecify.annotations.Nullable;

/**
 * Serves the reload script and its socket, and the error page while the app is broken. It stands in
 * front of Javalin, where the app's own access checks cannot turn these requests away.
 */
final class DevEndpoints extends Handler.Wrapper {
  private static final String SCRIPT = "/_bose/dev.js";

  private final Browsers browsers;
  private final String basePath;

  private DevEndpoints(Browsers browsers, String basePath) {
    this.browsers = browsers;
    this.basePath = basePath;
  }

  static void install(Server server, Browsers browsers, String basePath) {
    server.insertHandler(new DevEndpoints(browsers, basePath));
    server.insertHandler(
        WebSocketUpgradeHandler.from(
            server,
            container -> {
              container.setIdleTimeout(Duration.ZERO);
              container.addMapping(
                  new RegexPathSpec("^.*/_bose/dev\\.js$"),
                  (request, response, callback) -> browsers.new Socket());
            }));
  }

  /** The markup that connects a page of that version, and shows {@code error} over it. */
  static String markup(
      String basePath, String version, @Nullable String nonce, @Nullable String error) {
    return (error == null ? "" : "<pre id=\"bose-error\">" + escape(error) + "</pre>")
        + "<script src=\"%s\" data-version=\"%s\"%s></script>"
            .formatted(basePath + SCRIPT, version, nonce == null ? "" : " nonce=\"" + nonce + "\"");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws Exception {
    if (Request.getPathInContext(request).endsWith(SCRIPT)) {
      return send(response, callback, 200, "text/javascript", script());
    }
    String version = browsers.version();
    String error = browsers.error();
    if (error == null) {
      return super.handle(request, response, callback);
    }
    String page =
        "<!doctype html><html lang=\"en\"><title>Error</title><body>"
            + markup(basePath, version, null, error);
    return send(response, callback, 500, "text/html", page.getBytes(UTF_8));
  }

  private static byte[] script() throws IOException {
    try (InputStream in = DevEndpoints.class.getResourceAsStream("dev.js")) {
      return Objects.requireNonNull(in).readAllBytes();
    }
  }

  private static boolean send(
      Response response, Callback callback, int status, String type, byte[] body) {
    response.setStatus(status);
    response.getHeaders().put(HttpHeader.CONTENT_TYPE, type + ";charset=utf-8");
    response.getHeaders().put(HttpHeader.CACHE_CONTROL, "no-store");
    response.write(true, ByteBuffer.wrap(body), callback);
    return true;
  }
}
