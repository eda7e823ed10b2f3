package dev.bose.internal.state;

import dev.bose.Html;
import java.util.function.Supplier;

/** Renders the markup that browser code captured. */
@FunctionalInterface
public interface HtmlValues {
  /**
   * Registers the uses inside {@code html} under {@code at}. The result gives the markup, and is
   * called only after the table is sealed.
   */
  Supplier<String> plan(Html html, Holder at);
}
