package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.url;

import app.ui.Cart;
import app.ui.Theme;
import dev.bose.FrontMatter;
import dev.bose.Html;
import dev.bose.server.Request;

public final class Layout {
  public static Html layout(Html page) {
    var s = Theme.styles();
    var tags = FrontMatter.current().list("tags");
    return html(
        """
        <!doctype html>
        <html lang="en">
          <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Bose for Java</title>
            <link rel="icon" href="${url("/favicon.svg")}">
          </head>
          <body>
            <a class="${s.skip}" href="#content">Skip to the content</a>
            <header class="${s.bar}">
              <a class="${s.brand}" href="${url("/")}">Bose</a>
              <nav aria-label="Main">
                ${link("/todos", "Todos")}
                ${link("/guis", "7GUIs")}
                ${link("/search", "Search")}
                ${link("/board", "Board")}
                ${link("/table", "Table")}
                ${link("/signup", "Sign up")}
                ${link("/blog", "Blog")}
                ${link("/about", "About")}
              </nav>
              ${Cart.badge()}
            </header>
            <main id="content" class="${s.content}">
              ${page}
              <ul bose:if="!tags.isEmpty()" class="${s.tags}" aria-label="Tags">
                <li bose:for="tag : tags">${tag}</li>
              </ul>
            </main>
          </body>
        </html>
        """);
  }

  private static Html link(String path, String label) {
    boolean current = Request.context().path().startsWith(path);
    return html(
        """
        <a href="${url(path)}" aria-current="${current ? "page" : "false"}">${label}</a>
        """);
  }
}
