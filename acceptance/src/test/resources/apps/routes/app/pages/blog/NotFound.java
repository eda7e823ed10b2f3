package app.pages.blog;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class NotFound {
  public static Html page() {
    return html("<p>no such post</p>");
  }
}
