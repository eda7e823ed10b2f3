package dev.bose.server.internal;

import dev.bose.internal.render.Body;
import dev.bose.internal.render.Document;
import dev.bose.server.internal.files.Validators;
import dev.bose.server.internal.security.Policy;
import io.javalin.http.Context;
import jakarta.servlet.http.HttpServletResponse;

/** Sends rendered documents. */
public final class Responses {
  private Responses() {}

  /** Makes {@code document} the result, which Javalin compresses and writes after its handlers. */
  public static void html(Exchange exchange, Document document) {
    Context context = exchange.context();
    HttpServletResponse response = context.res();
    Body body = document.body();
    boolean reusable = response.getStatus() == 200 && exchange.isReading();
    String nonce = exchange.nonceInUse();
    String policy = exchange.site().settings().policy;
    if (policy != null && nonce != null) {
      response.setHeader("Content-Security-Policy", Policy.fill(policy, nonce, body));
    }
    response.setContentType("text/html;charset=utf-8");
    response.addHeader("Vary", "Accept-Encoding");
    // Any page may hold one visitor's data, so only the app can let shared caches keep it.
    if (!reusable
        || !response.containsHeader("Cache-Control")
        || ((nonce != null || response.containsHeader("Set-Cookie")) && isShareable(response))) {
      response.setHeader("Cache-Control", reusable ? "private, no-cache" : "no-store");
    }
    // After a 304 the browser would hold the old body under the new nonce.
    if (!reusable || nonce != null || !Validators.notModified(context, Validators.tag(body))) {
      context.result(body.stream());
    }
  }

  private static boolean isShareable(HttpServletResponse response) {
    String control = response.getHeader("Cache-Control");
    return !control.contains("private") && !control.contains("no-store");
  }
}
