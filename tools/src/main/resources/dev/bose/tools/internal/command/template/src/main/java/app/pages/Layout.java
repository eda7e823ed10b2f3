package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.url;

import dev.bose.Html;

public final class Layout {
  public static Html layout(Html page) {
    var s =
        css$(
            """
            :global(html) { color-scheme: light dark; font: 1.1rem/1.6 system-ui, sans-serif; }
            :global(body) { max-width: 38rem; margin: 0 auto; padding: 1.5rem; }
            .nav { display: flex; gap: 1.5rem; margin-bottom: 4rem; }
            .nav a { color: inherit; text-decoration: none; }
            .nav a:hover { text-decoration: underline; }
            .home { margin-right: auto; font-weight: 700; }
            """);
    return html(
        """
        <!doctype html>
        <html lang="en">
          <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="${url("/favicon.svg")}">
          </head>
          <body>
            <nav class="${s.nav}">
              <a class="${s.home}" href="${url("/")}">@name@</a>
              <a href="${url("/about")}">About</a>
            </nav>
            <main>${page}</main>
          </body>
        </html>
        """);
  }
}
