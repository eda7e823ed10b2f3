package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Still {
  public static Html page() {
    return html("<h1>Nothing to do here</h1>");
  }
}
