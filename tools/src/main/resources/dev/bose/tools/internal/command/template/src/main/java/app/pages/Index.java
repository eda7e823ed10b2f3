package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Index {
  public static Html page() {
    var count = useSignal(0);
    // This lambda runs in the browser, which fetches it only when it is needed.
    var increment = $(() -> count.set(count.get() + 1));
    var s =
        css$(
            """
            .card {
              display: flex;
              align-items: center;
              justify-content: space-between;
              margin-top: 2rem;
              padding: 1rem 1.5rem;
              border: 1px solid #8884;
              border-radius: 1rem;
              font-size: 1.5rem;
            }
            .btn {
              padding: 0.6rem 1.4rem;
              border: 0;
              border-radius: 0.6rem;
              background: #4f46e5;
              color: white;
              font: inherit;
              cursor: pointer;
            }
            .btn:hover { background: #4338ca; }
            """);
    return html(
        """
        <title>@name@</title>
        <h1>Welcome to Bose</h1>
        <p>Edit <code>src/main/java/app/pages/Index.java</code> and save.</p>
        <div class="${s.card}">
          <p aria-live="polite">Count: <span id="count" bose:bind="count"></span></p>
          <button class="${s.btn}" bose:on:click="${increment}">+1</button>
        </div>
        """);
  }
}
