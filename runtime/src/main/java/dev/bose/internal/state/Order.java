package dev.bose.internal.state;

import java.util.Collections;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The orders of sorted collections that both the server and the browser know by name. */
public enum Order {
  NATURAL,
  REVERSED,
  CASELESS;

  /** Whether instances of a class have an order. */
  public static boolean appliesTo(Class<?> type) {
    return SortedSet.class.isAssignableFrom(type)
        || SortedMap.class.isAssignableFrom(type)
        || PriorityQueue.class.isAssignableFrom(type);
  }

  /** The order of a value to whose class orders apply; null if its comparator is other code. */
  public static @Nullable Order of(Object sorted) {
    Comparator<?> comparator =
        sorted instanceof SortedSet<?> set
            ? set.comparator()
            : sorted instanceof SortedMap<?, ?> map
                ? map.comparator()
                : ((PriorityQueue<?>) sorted).comparator();
    if (comparator == null || comparator.equals(Comparator.naturalOrder())) {
      return NATURAL;
    } else if (comparator.equals(Collections.reverseOrder())) {
      return REVERSED;
    }
    return comparator.equals(String.CASE_INSENSITIVE_ORDER) ? CASELESS : null;
  }

  /** Null for the natural order, as the JDK's collections take it. */
  public @Nullable Comparator<?> comparator() {
    return switch (this) {
      case NATURAL -> null;
      case REVERSED -> Collections.reverseOrder();
      case CASELESS -> String.CASE_INSENSITIVE_ORDER;
    };
  }
}
