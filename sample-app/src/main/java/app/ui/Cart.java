package app.ui;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import io.javalin.http.Context;
import java.util.Map;

/** Two components, far apart on the page, that share one named signal. */
public final class Cart {
  private static final String COUNT = "cart-count";

  /** Starts the count from the request: {@code ?cart=3}, or a cookie of that name. */
  public static void seed(Context context) {
    String query = context.queryParam("cart");
    String given = query != null ? query : context.cookie("cart");
    if (given != null && given.matches("[0-9]{1,4}")) {
      setSSRContext(Map.of(COUNT, Integer.parseInt(given)));
    }
  }

  private static Signal<Integer> count() {
    return useSignal(0, COUNT);
  }

  public static Html badge() {
    var count = count();
    var s =
        css$(
            """
            .badge {
              padding: .1rem .55rem;
              border-radius: 1rem;
              background: var(--accent);
              color: var(--on-accent);
              font-weight: 600;
            }
            """);
    return html(
        """
        <span role="status">Cart <span id="cart" class="${s.badge}" bose:bind="count"></span></span>
        """);
  }

  public static Html addButton() {
    var count = count();
    return html(
        """
        <button bose:on:click="count.update(n -> n + 1)">Add to cart</button>
        """);
  }
}
