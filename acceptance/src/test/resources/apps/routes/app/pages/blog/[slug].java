package app.pages.blog;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.server.Request;
import java.util.List;

final class Post {
  public static Html page(String slug) {
    if (slug.equals("gone")) {
      Request.notFound();
    }
    return html("<p>slug ${slug}</p>");
  }

  public static List<String> paths() {
    return List.of("hello", "a b");
  }
}
