package app.pages.shell;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Layout {
  public static Html layout(Html page) {
    return html("""
        <!doctype html>
        <html lang="en">
          <head>
            <title>Layout</title>
            <meta name="description" content="layout">
            <meta name="author" content="layout">
            <link rel="icon" href="/icon.svg">
          </head>
          <body>${page}</body>
        </html>
        """);
  }
}
