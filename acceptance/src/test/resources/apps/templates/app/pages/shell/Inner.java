package app.pages.shell;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Inner {
  public static Html page() {
    return html("""
        <svg><title>Drawing</title></svg>
        <title>Page</title>
        <meta name="Description" content="page">
        <link rel="icon" href="/icon.svg">
        """);
  }
}
