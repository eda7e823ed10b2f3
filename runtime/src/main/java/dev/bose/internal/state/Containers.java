package dev.bose.internal.state;

import dev.bose.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import org.jspecify.annotations.Nullable;

/** The library's values that hold others or can change: collections, arrays and the like. */
final class Containers {
  /** What a container is revived by, and from. */
  @SuppressWarnings("ArrayRecordComponent") // Read once, and never compared.
  record Contents(Node.Kind kind, String reviver, @Nullable Object[] elements) {}

  private Containers() {}

  /** A reviver whose result behaves the same, for code that cannot name the exact class. */
  static @Nullable String substitute(String reviver) {
    return switch (reviver) {
      case "linkedListFromState", "fixedListFromState", "stackFromState" -> "arrayListFromState";
      case "linkedHashSetFromState" -> "hashSetFromState";
      case "linkedHashMapFromState" -> "hashMapFromState";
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
      return other("randomFromState", generator((Random) value));
    }
    return null;
  }

  private static String kind(Collection<?> collection) {
    if (collection instanceof SortedSet<?> set) {
      return isReversed(set.comparator()) ? "reversedTreeSet" : "treeSet";
    } else if (collection instanceof PriorityQueue<?> queue) {
      return isReversed(queue.comparator()) ? "reversedPriorityQueue" : "priorityQueue";
    } else if (isReadOnly(collection)) {
      return collection instanceof Set ? "readOnlySet" : "readOnlyList";
    } else if (collection instanceof EnumSet) {
      return "enumSet";
    } else if (collection instanceof Set) {
      return collection instanceof LinkedHashSet ? "linkedHashSet" : "hashSet";
    } else if (collection instanceof LinkedList) {
      return "linkedList";
    } else if (collection instanceof Stack) {
      return "stack";
    } else if (collection instanceof Queue) {
      return "arrayDeque";
    }
    return collection.getClass().getName().equals("java.util.Arrays$ArrayList")
        ? "fixedList"
        : "arrayList";
  }

  private static String kind(Map<?, ?> map) {
    if (map instanceof SortedMap<?, ?> sorted) {
      return isReversed(sorted.comparator()) ? "reversedTreeMap" : "treeMap";
    } else if (isReadOnly(map)) {
      return "readOnlyMap";
    } else if (map instanceof EnumMap) {
      return "enumMap";
    } else if (map instanceof IdentityHashMap) {
      throw new Unsendable("the browser has no map that compares by identity.");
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

  private static boolean isReversed(@Nullable Comparator<?> order) {
    if (order == null || order.equals(Comparator.naturalOrder())) {
      return false;
    }
    if (order.equals(Collections.reverseOrder())) {
      return true;
    }
    throw new Unsendable(
        "its comparator is code on the server. Send a list, and sort it in the browser.");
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

  /**
   * The seed, and the spare Gaussian number if there is one. Only the serialized form shows them:
   * it ends with a flag, that number, the seed and one closing byte.
   */
  private static Object[] generator(Random random) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(random);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ByteBuffer fields = ByteBuffer.wrap(bytes.toByteArray()).position(bytes.size() - 18);
    boolean hasSpare = fields.get() != 0;
    String spare = Double.toString(fields.getDouble());
    String seed = Long.toString(fields.getLong());
    return hasSpare ? new Object[] {seed, spare} : new Object[] {seed};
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
