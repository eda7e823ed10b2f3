package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class OrderHistory {
  public static Html page() {
    return html("<p>orders</p>");
  }
}
