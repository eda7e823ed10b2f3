package app.pages;

import static app.ui.Counter.counter;
import static dev.bose.Bose.*;

import app.ui.Cart;
import dev.bose.Html;

public final class Index {
  private static final String SOURCE =
      """
      var count = useSignal(0);
      var add = $(() -> count.set(count.get() + 1));
      return html(\"""
          <output bose:bind="count"></output>
          <button bose:on:click="${add}">+</button>
          \""");""";

  public static Html page() {
    return html(
        """
        <meta name="description" content="Java pages that resume in the browser.">
        <h1>Java pages that resume in the browser</h1>
        <p class="lead">
          This page has loaded no script file. Open the network panel and press a button: its Java
          lambda arrives as a small chunk, once.
        </p>
        <div class="columns">
          ${counter("Apples", 0)}
          ${counter("Pears", 0)}
        </div>
        <div class="columns">
          <pre><code>${SOURCE}</code></pre>
          <section class="card">
            <h2>One signal, two components</h2>
            <p>
              This button and the badge in the header share a named signal, which the server
              <a href="?cart=3">seeds from the request</a>.
            </p>
            ${Cart.addButton()}
          </section>
        </div>
        """);
  }
}
