package dev.bose.internal.action;

import dev.bose.internal.state.Order;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the collection or map to decode a declared type into. Those that keep order come first.
 */
@SuppressWarnings("JdkObsolete") // Only LinkedList is a deque that takes null.
final class Gatherers {
  private static final List<Supplier<Object>> MAKERS =
      List.of(
          ArrayList::new,
          LinkedHashSet::new,
          TreeSet::new,
          LinkedList::new,
          ArrayDeque::new,
          PriorityQueue::new,
          LinkedHashMap::new,
          TreeMap::new,
          Stack::new,
          ConcurrentHashMap::new);

  private Gatherers() {}

  /** An empty container of the same class as a sorted one, with that order. */
  static Object ordered(Object sorted, Order order) {
    Comparator<?> comparator = order.comparator();
    if (sorted instanceof PriorityQueue) {
      return new PriorityQueue<>(comparator);
    }
    return sorted instanceof Map ? new TreeMap<>(comparator) : new TreeSet<>(comparator);
  }

  /** An empty instance of the type; null if it is not one of the JDK's usual containers. */
  @SuppressWarnings({"unchecked", "rawtypes"}) // The enum's class is known only now.
  static @Nullable Object empty(Declared type) {
    Class<?> raw = type.raw();
    Class element = type.argument(0).raw();
    if (raw == EnumSet.class && element.isEnum()) {
      return EnumSet.noneOf(element);
    } else if (raw == EnumMap.class && element.isEnum()) {
      return new EnumMap(element);
    } else if (Iterable.class.isAssignableFrom(raw) || Map.class.isAssignableFrom(raw)) {
      return MAKERS.stream().map(Supplier::get).filter(raw::isInstance).findFirst().orElse(null);
    }
    return null;
  }
}
