package dev.bose.internal.action;

import dev.bose.internal.state.JsonText;
import dev.bose.internal.state.Order;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes an action's captures in the form that {@link Decoder#ofCaptures} reads. */
final class Encoder {
  /** Every call carries the token, so it must stay well below the limit on a request's size. */
  private static final int MAX_LENGTH = 256 * 1024;

  private static final int MAX_DEPTH = 100;

  private final StringBuilder out;

  Encoder(StringBuilder out) {
    this.out = out;
  }

  void write(@Nullable Object value, Type type, String variable) {
    write(value, Declared.of(type), variable, 0);
  }

  private void write(@Nullable Object value, Declared type, String path, int depth) {
    if (value == null) {
      out.append("null");
      return;
    }
    if (depth >= MAX_DEPTH || out.length() > MAX_LENGTH) {
      throw refusal(path, value, "it is too large, or refers to itself");
    }
    Class<?> actual = classOf(value, type);
    if (actual == type.raw()) {
      exact(value, type, path, depth + 1);
    } else {
      JsonText.quote(out.append("[true,"), actual.getName()).append(',');
      exact(value, Declared.of(actual), path, depth + 1);
      out.append(']');
    }
  }

  /** The class to decode the value as: the declared one, unless that says too little. */
  private static Class<?> classOf(Object value, Declared type) {
    Class<?> declared = type.raw();
    boolean sorted = Order.appliesTo(value.getClass());
    if (value instanceof ZoneId) {
      // The class of a region is not public.
      return declared == ZoneOffset.class ? declared : ZoneId.class;
    } else if (value instanceof Random && value.getClass() != Random.class) {
      // A subclass, such as SecureRandom, has other state than the seed.
      return value.getClass();
    } else if (Texts.parser(declared) != null || (!sorted && Gatherers.empty(type) != null)) {
      return declared;
    } else if (value instanceof Enum<?> constant) {
      return constant.getDeclaringClass();
    } else if (sorted) {
      return value instanceof Set
          ? TreeSet.class
          : value instanceof Map ? TreeMap.class : PriorityQueue.class;
    } else if (value instanceof Collection) {
      return value instanceof Set ? Set.class : List.class;
    } else if (value instanceof Map.Entry) {
      return Map.Entry.class;
    }
    return value instanceof Map ? Map.class : value.getClass();
  }

  private void exact(Object value, Declared type, String path, int depth) {
    if (value instanceof Enum<?> constant) {
      JsonText.quote(out, constant.name());
      return;
    } else if (Texts.parser(type.raw()) != null) {
      JsonText.quote(out, Texts.print(value));
      return;
    }
    boolean tagged = type.raw().isSealed() && type.raw().getClassLoader() != null;
    if (tagged) {
      JsonText.quote(out.append('['), type.raw().getName()).append(',');
    }
    out.append('[');
    boolean sorted = Order.appliesTo(value.getClass());
    if (sorted) {
      Order order = Order.of(value);
      if (order == null) {
        throw refusal(path, value, "it has a comparator of its own");
      }
      JsonText.quote(out, order.name());
    }
    List<? extends @Nullable Object> parts = libraryParts(value);
    if (parts != null) {
      boolean pairs = value instanceof Map || value instanceof Map.Entry;
      for (int i = 0; i < parts.size(); i++) {
        out.append(i == 0 && !sorted ? "" : ",");
        write(parts.get(i), partType(type, pairs ? i % 2 : 0), path, depth);
      }
    } else {
      fields(value, type, path, depth);
    }
    out.append(tagged ? "]]" : "]");
  }

  private static Declared partType(Declared type, int argument) {
    Class<?> raw = type.raw();
    if (raw == OptionalInt.class || raw == OptionalLong.class || raw == OptionalDouble.class) {
      return Declared.of(
          raw == OptionalInt.class
              ? int.class
              : raw == OptionalLong.class ? long.class : double.class);
    }
    return type.argument(argument);
  }

  private void fields(Object value, Declared type, String path, int depth) {
    Structure structure = Structure.of(type.raw());
    if (!structure.canCreate() || type.raw().isHidden()) {
      throw refusal(path, value, "it is neither a provided service nor plain data");
    }
    List<@Nullable Object> values = structure.values(value);
    List<Declared> types = type.fields();
    for (int i = 0; i < values.size(); i++) {
      out.append(i == 0 ? "" : ",");
      write(values.get(i), types.get(i), path + "." + structure.name(i), depth);
    }
  }

  private static @Nullable List<? extends @Nullable Object> libraryParts(Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> collection) {
      parts.addAll(collection);
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, mapped) -> parts.addAll(Arrays.asList(key, mapped)));
    } else if (value instanceof Map.Entry<?, ?> entry) {
      parts.addAll(Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (value.getClass().isArray()) {
      for (int i = 0; i < Array.getLength(value); i++) {
        parts.add(Array.get(value, i));
      }
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(parts::add);
    } else if (value instanceof OptionalInt optional) {
      optional.ifPresent(parts::add);
    } else if (value instanceof OptionalLong optional) {
      optional.ifPresent(parts::add);
    } else if (value instanceof OptionalDouble optional) {
      optional.ifPresent(parts::add);
    } else {
      return null;
    }
    return parts;
  }

  private static IllegalStateException refusal(String path, Object value, String reason) {
    return new IllegalStateException(
        ("`%s` (%s) cannot be captured by server$(...): %s. Capture an id and look the value up in"
                + " the action, or get it there from Request.service.")
            .formatted(
                path.length() > 200 ? path.substring(0, 200) + "..." : path,
                value.getClass().getTypeName(),
                reason));
  }
}
