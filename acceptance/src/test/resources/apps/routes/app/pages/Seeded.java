package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Seeded {
  public static Html page() {
    var user = useSignal("nobody", "user");
    return html("<p>${user.peek()}</p>");
  }
}
