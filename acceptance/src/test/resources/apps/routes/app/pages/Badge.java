package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Badge {
  public static Html badge() {
    return html("<b>not a page</b>");
  }
}
