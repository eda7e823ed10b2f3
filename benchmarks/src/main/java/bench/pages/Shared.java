package bench.pages;

import static dev.bose.Bose.html;
import static dev.bose.server.Request.useShared;

import dev.bose.Html;
import io.javalin.http.Context;

/** Shows a shared count, after adding one to it if asked. */
public final class Shared {
  private Shared() {}

  public static Html page(Context context) {
    var count = useShared(0, "count");
    if (context.queryParam("bump") != null) {
      count.update(n -> n + 1);
    }
    return html("<p>${count}</p>");
  }
}
