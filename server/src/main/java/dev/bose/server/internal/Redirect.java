package dev.bose.server.internal;

import dev.bose.internal.ControlFlow;
import dev.bose.server.internal.route.UrlPath;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/** Asks for a redirect. */
public final class Redirect extends ControlFlow {
  private static final long serialVersionUID = 1L;

  private final String location;
  private final @Nullable HttpStatus status;

  /** A null status is chosen to suit the request's method. */
  public Redirect(String location, @Nullable HttpStatus status) {
    super("Request.redirect(" + location + ")");
    this.location = UrlPath.encodeUrl(location);
    this.status = status;
  }

  /** Sets the response. The dispatcher adds the base path, as it does for Javalin's redirects. */
  public void send(Context context) {
    HttpStatus usual = Exchange.of(context).isReading() ? HttpStatus.FOUND : HttpStatus.SEE_OTHER;
    context.status(status == null ? usual : status).header("Location", location).result("");
  }
}
