package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class ServerError {
  public static Html page() {
    return html(
        """
        <title>Something went wrong</title>
        <h1>Something went wrong</h1>
        <p class="lead">The fault is ours, and it has been logged. Please try again.</p>
        """);
  }
}
