package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class ServerError {
  public static Html page(String id) {
    return html("<p>sorry ${id}</p>");
  }
}
