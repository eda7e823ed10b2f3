package app.ui;

import app.data.Members;
import dev.bose.server.Request;
import io.javalin.http.Context;
import java.util.Optional;

/** Who the visitor is, kept in Javalin's session. */
public final class SignIn {
  private static final String KEY = "member";

  public static Optional<String> member() {
    return Optional.ofNullable(Request.context().sessionAttribute(KEY));
  }

  public static void start(String name) {
    // A new id, so that one planted before signing in is worth nothing.
    Request.context().req().getSession();
    Request.context().req().changeSessionId();
    Request.context().sessionAttribute(KEY, name);
  }

  public static void end() {
    Request.context().req().getSession().invalidate();
  }

  /** A plain Javalin handler. Guards cover only pages, so it checks the session itself. */
  public static void sendPhoto(Context context) {
    var members = Request.service(Members.class);
    byte[] photo = member().flatMap(members::photo).orElseThrow(Request::notFound);
    context.header("Cache-Control", "no-store").contentType("image/png").result(photo);
  }
}
