package app.pages.admin;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Index {
  public static Html page() {
    return html("<p>secret</p>");
  }
}
