package app.pages.blog;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Layout {
  public static Html layout(Html page) {
    return html("<article>${page}</article>");
  }
}
