package app.data;

import java.util.List;
import java.util.Optional;

/** The blog's posts. Pages get this service by naming it as a parameter. */
public final class Posts {
  public record Post(String slug, String title, String summary, List<String> paragraphs) {}

  private final List<Post> posts =
      List.of(
          new Post(
              "hello",
              "Hello, Bose",
              "A page is a Java method that returns HTML.",
              List.of(
                  "This post comes from pages/blog/[slug].java. The part of the path after /blog/"
                      + " is the method's parameter.",
                  "Nothing on it is interactive, so the page has no script at all.")),
          new Post(
              "resuming",
              "Resuming, not hydrating",
              "Why the browser never runs a page a second time.",
              List.of(
                  "The server writes the page's state into its markup, next to the elements that"
                      + " use it. Look for bose:state in the inspector.",
                  "On the first click the browser fetches that one handler, reads the state, and"
                      + " carries on from where the server stopped.")));

  public List<Post> all() {
    return posts;
  }

  public Optional<Post> find(String slug) {
    return posts.stream().filter(post -> post.slug().equals(slug)).findFirst();
  }
}
