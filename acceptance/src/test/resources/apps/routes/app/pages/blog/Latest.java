package app.pages.blog;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Latest {
  public static Html page() {
    return html("<p>latest</p>");
  }
}
