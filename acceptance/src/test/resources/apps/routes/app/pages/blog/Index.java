package app.pages.blog;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Index {
  public static Html page() {
    return html("<p>blog</p>");
  }
}
