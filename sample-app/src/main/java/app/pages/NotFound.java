package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.url;

import dev.bose.Html;

public final class NotFound {
  public static Html page() {
    return html(
        """
        <title>Not found</title>
        <h1>Not found</h1>
        <p class="lead">There is no page at this address. <a href="${url("/")}">Go home</a>.</p>
        """);
  }
}
