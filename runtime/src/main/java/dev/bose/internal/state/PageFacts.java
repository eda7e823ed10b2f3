package dev.bose.internal.state;

import java.util.Collection;
import java.util.function.Predicate;

/** What a page's code needs from the server, as a test and as a list. */
public interface PageFacts extends Predicate<String> {
  Collection<String> all();
}
