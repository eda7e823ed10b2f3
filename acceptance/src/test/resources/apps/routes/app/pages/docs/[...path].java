package app.pages.docs;

import static dev.bose.Bose.*;

import dev.bose.Html;

final class Docs {
  public static Html page(String path) {
    return html("<p>docs ${path}</p>");
  }
}
