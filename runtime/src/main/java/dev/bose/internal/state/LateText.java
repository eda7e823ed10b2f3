package dev.bose.internal.state;

import java.util.function.Predicate;

/** A captured string that can be made only when all the page's code is known. */
@FunctionalInterface
public interface LateText {
  /** The string, for a page whose code has the facts that {@code facts} accepts. */
  String text(Predicate<String> facts);
}
