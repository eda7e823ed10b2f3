package app.pages.admin.deep;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Index {
  public static Html page() {
    return html("<p>deep secret</p>");
  }
}
