package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.server.Request;

public final class Layout {
  public static Html layout(Html page) {
    if (Request.context().queryParam("break") != null) {
      throw new IllegalStateException("broken layout");
    }
    return html("<main>${page}</main>");
  }
}
