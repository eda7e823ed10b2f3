package app.pages.blog;

import static dev.bose.Bose.*;

import app.data.Posts;
import dev.bose.Html;
import dev.bose.server.Request;

final class BlogPost {
  static Html page(String slug, Posts posts) {
    var post = posts.find(slug).orElseThrow(Request::notFound);
    return html(
        """
        <title>${post.title()}</title>
        <meta name="description" content="${post.summary()}">
        <article>
          <h1>${post.title()}</h1>
          <p class="lead">${post.summary()}</p>
          <p bose:for="paragraph : post.paragraphs()">${paragraph}</p>
        </article>
        """);
  }
}
