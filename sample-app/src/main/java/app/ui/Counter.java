package app.ui;

import static dev.bose.Bose.*;

import dev.bose.Html;

/** A component: every call has a count of its own. */
public final class Counter {
  public static Html counter(String name, int start) {
    var count = useSignal(start);
    var increment = $(() -> count.set(count.get() + 1));
    var decrement = $(() -> count.set(count.get() - 1));
    var s =
        css$(
            """
            .counter {
              display: grid;
              grid-template-columns: 1fr auto auto;
              align-items: center;
              gap: 0 .5rem;
              & > span { grid-column: 1 / -1; color: var(--muted); }
              & output { font-size: 2.5rem; font-weight: 700; line-height: 1.2; }
              & button { width: 2.75rem; height: 2.75rem; padding: 0; font-size: 1.25rem; }
            }
            """);
    return html(
        """
        <div class="card ${s.counter}" role="group" aria-label="${name}">
          <span>${name}</span>
          <output bose:bind="count"></output>
          <button aria-label="Fewer ${name}" bose:on:click="${decrement}">−</button>
          <button class="primary" aria-label="More ${name}" bose:on:click="${increment}">+</button>
        </div>
        """);
  }
}
