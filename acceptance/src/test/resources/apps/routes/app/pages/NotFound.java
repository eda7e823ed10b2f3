package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class NotFound {
  public static Html page() {
    return html("<p>nothing here</p>");
  }
}
