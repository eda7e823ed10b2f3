package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.Frame;
import org.jspecify.annotations.Nullable;

/** A finished response. Make one inside {@link dev.bose.internal.RequestScope#call}. */
public record Document(Body body) {
  private static final int MAX_REPAINTS = 20;

  /** A whole page, in a plain HTML5 shell if {@code html} has none. */
  public static Document page(Html html, @Nullable String nonce) {
    return new Page(false, nonce).render(complete(html));
  }

  /** Markup for insertion into a page that is already open, with its styles and state. */
  public static Document fragment(Html html, @Nullable String nonce) {
    return new Page(true, nonce).render(complete(html));
  }

  /** The markup of a whole response, with the effects that nothing in it has taken. */
  static Markup complete(Html html) {
    Markup markup = settle(Markup.of(html));
    if (Frame.current().effects.isEmpty()) {
      return markup;
    }
    Out out = Out.open();
    out.value(markup);
    out.effects(0);
    return out.finish();
  }

  static Markup settle(Markup markup) {
    for (int round = 0; LivePart.refresh(markup); round++) {
      if (round == MAX_REPAINTS) {
        throw new IllegalStateException(
            "The page never settles: its live expressions keep writing signals that others read."
                + " Write signals before the template, or in a handler.");
      }
    }
    return markup;
  }
}
