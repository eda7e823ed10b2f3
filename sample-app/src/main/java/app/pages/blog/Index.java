package app.pages.blog;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.url;

import app.data.Posts;
import dev.bose.Html;

public final class Index {
  public static Html page(Posts posts) {
    return html(
        """
        <title>Blog</title>
        <h1>Blog</h1>
        <div class="columns">
          <article class="card" bose:for="post : posts.all()">
            <h2><a href="${url("/blog/" + post.slug())}">${post.title()}</a></h2>
            <p>${post.summary()}</p>
          </article>
        </div>
        """);
  }
}
