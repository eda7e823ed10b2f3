package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Long {
  public static Html page() {
    String text = "long ".repeat(1000);
    return html("<p>${text}</p>");
  }
}
