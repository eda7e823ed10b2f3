package dev.bose.internal.state;

/** A captured string that can be made only when all the page's code is known. */
@FunctionalInterface
public interface LateText {
  /** The string, for a page whose code has the facts that {@code facts} accepts. */
  String text(PageFacts facts);
}
