package app.pages.users._id;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Edit {
  public static Html page(int id) {
    return html("<p>edit ${id + 1}</p>");
  }
}
