package dev.bose.internal.state;

import dev.bose.Result;
import dev.bose.internal.pattern.RefusedPatternException;
import dev.bose.internal.pattern.RegexTranslator;
import dev.bose.internal.pattern.RegexUse;
import java.lang.reflect.Array;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.Vector;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The library's values that hold others or can change: collections, arrays and the like. */
final class Containers {
  /** What a container is revived by, and from. */
  @SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
  record Contents(Node.Kind kind, String reviver, @Nullable Object[] elements) {}

  /** Those that the browser's library has. */
  private static final Set<Locale> LOCALES =
      Set.of(
          Locale.ROOT,
          Locale.ENGLISH,
          Locale.US,
          Locale.UK,
          Locale.GERMAN,
          Locale.GERMANY,
          Locale.FRENCH,
          Locale.FRANCE);

  private Containers() {}

  /** A reviver whose result behaves the same, for code that cannot name the exact class. */
  static @Nullable String substitute(String reviver) {
    return switch (reviver) {
      case "linkedListFromState",
          "fixedListFromState",
          "stackFromState",
          "vectorFromState",
          "copyOnWriteListFromState" ->
          "arrayListFromState";
      case "concurrentQueueFromState" -> "arrayDequeFromState";
      case "linkedHashSetFromState", "concurrentSetFromState" -> "hashSetFromState";
      case "linkedHashMapFromState", "concurrentMapFromState" -> "hashMapFromState";
      default -> null;
    };
  }

  /** The contents of {@code value}; null if it is no container. */
  static @Nullable Contents open(Object value) {
    if (value instanceof Collection<?> collection) {
      requireFew(collection.size());
      return new Contents(Node.Kind.SEQUENCE, kind(collection) + "FromState", collection.toArray());
    } else if (value instanceof Map<?, ?> map) {
      requireFew(map.size() * 2L);
      return new Contents(Node.Kind.MAP, kind(map) + "FromState", entries(map));
    } else if (value.getClass().isArray()) {
      return array(value);
    } else if (value instanceof Optional<?> optional) {
      return other("optionalFromState", optional.orElse(null));
    } else if (value instanceof Map.Entry<?, ?> entry && isLibrary(value)) {
      return other("entryFromState", entry.getKey(), entry.getValue());
    } else if (value instanceof Result.Ok<?> ok) {
      return other("okFromState", ok.value());
    } else if (value instanceof Result.Err<?> err) {
      return other("errFromState", err.message());
    } else if (value instanceof StringBuilder) {
      return other("stringBuilderFromState", value.toString());
    } else if (value.getClass() == Random.class) {
      return other("randomFromState", (Object[]) HiddenState.print((Random) value).split(" ", -1));
    } else if (value instanceof BitSet bits) {
      requireFew(bits.cardinality());
      return other("bitSetFromState", bits.stream().boxed().toArray());
    } else if (value instanceof Pattern pattern) {
      return pattern(pattern);
    } else if (value instanceof Locale && LOCALES.contains(value)) {
      return other("localeFromState", value.toString());
    } else if (value instanceof Locale || value instanceof ChronoUnit) {
      throw new Unsendable("the browser's library does not have `" + value + "`.");
    }
    return null;
  }

  private static String kind(Collection<?> collection) {
    if (collection instanceof SortedSet) {
      return ordered(collection, "treeSet", "TreeSet");
    } else if (collection instanceof PriorityQueue) {
      return ordered(collection, "priorityQueue", "PriorityQueue");
    } else if (isReadOnly(collection)) {
      return collection instanceof Set ? "readOnlySet" : "readOnlyList";
    } else if (collection instanceof EnumSet) {
      return "enumSet";
    } else if (collection instanceof ConcurrentHashMap.KeySetView) {
      return "concurrentSet";
    } else if (collection instanceof Set) {
      return collection instanceof LinkedHashSet ? "linkedHashSet" : "hashSet";
    } else if (collection instanceof LinkedList) {
      return "linkedList";
    } else if (collection instanceof Vector) {
      return collection instanceof Stack ? "stack" : "vector";
    } else if (collection instanceof CopyOnWriteArrayList) {
      return "copyOnWriteList";
    } else if (collection instanceof ConcurrentLinkedQueue) {
      return "concurrentQueue";
    } else if (collection instanceof Queue) {
      return "arrayDeque";
    }
    return collection.getClass().getName().equals("java.util.Arrays$ArrayList")
        ? "fixedList"
        : "arrayList";
  }

  private static String kind(Map<?, ?> map) {
    if (map instanceof SortedMap) {
      return ordered(map, "treeMap", "TreeMap");
    } else if (map instanceof ConcurrentHashMap) {
      return "concurrentMap";
    } else if (isReadOnly(map)) {
      return "readOnlyMap";
    } else if (map instanceof EnumMap) {
      return "enumMap";
    } else if (map instanceof IdentityHashMap) {
      throw new Unsendable("strings and numbers lose their identity on the way.");
    }
    return map instanceof LinkedHashMap ? "linkedHashMap" : "hashMap";
  }

  /** The JDK has no way to ask, short of trying to write. */
  private static boolean isReadOnly(Object container) {
    String name = container.getClass().getName();
    return name.startsWith("java.util.ImmutableCollections$")
        || name.startsWith("java.util.Collections$Unmodifiable")
        || name.startsWith("java.util.Collections$Empty")
        || name.startsWith("java.util.Collections$Singleton")
        || name.equals("java.util.Collections$CopiesList");
  }

  private static String ordered(Object sorted, String natural, String suffix) {
    Order order = Order.of(sorted);
    if (order == null || (order == Order.CASELESS && sorted instanceof Queue)) {
      throw new Unsendable(
          "its comparator is code on the server. Send a list, and sort it in the browser.");
    }
    return order == Order.NATURAL ? natural : order.name().toLowerCase(Locale.ROOT) + suffix;
  }

  private static boolean isLibrary(Object value) {
    return value.getClass().getClassLoader() == null;
  }

  private static @Nullable Object[] entries(Map<?, ?> map) {
    List<@Nullable Object> flat = new ArrayList<>(map.size() * 2);
    map.forEach(
        (key, value) -> {
          flat.add(key);
          flat.add(value);
        });
    return flat.toArray();
  }

  private static Contents array(Object array) {
    int length = Array.getLength(array);
    requireFew(length);
    if (array instanceof Object[] objects) {
      return new Contents(Node.Kind.SEQUENCE, "arrayFromState", objects);
    }
    Class<?> type = array.getClass().getComponentType();
    Object[] elements = new Object[length];
    for (int i = 0; i < length; i++) {
      if (type == boolean.class) {
        elements[i] = Array.getBoolean(array, i);
      } else if (type == long.class) {
        elements[i] = Long.toString(Array.getLong(array, i));
      } else if (type == double.class || type == float.class) {
        elements[i] = Double.toString(Array.getDouble(array, i));
      } else {
        elements[i] = Array.getInt(array, i);
      }
    }
    boolean fractions = type == double.class || type == float.class;
    String reviver = type == long.class ? "longArray" : fractions ? "doubleArray" : "array";
    return new Contents(Node.Kind.SEQUENCE, reviver + "FromState", elements);
  }

  private static Contents pattern(Pattern pattern) {
    int flags = HiddenState.flags(pattern);
    try {
      String js = RegexTranslator.translate(List.of(pattern.pattern()), flags, RegexUse.GROUPS);
      return other("patternFromState", js, pattern.pattern(), flags);
    } catch (RefusedPatternException e) {
      throw new Unsendable(e.getMessage() + ".");
    }
  }

  private static Contents other(String reviver, @Nullable Object... elements) {
    return new Contents(Node.Kind.OTHER, reviver, elements);
  }

  private static void requireFew(long elements) {
    if (elements > Limits.ELEMENTS) {
      throw new Unsendable(
          "it holds more than " + Limits.ELEMENTS + " values. Fetch a part of it with an action.");
    }
  }
}
