package app.pages.admin;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class NotFound {
  public static Html page() {
    return html("<p>secret 404</p>");
  }
}
