package dev.bose.internal.action;

import dev.bose.internal.state.Order;
import java.lang.reflect.Array;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads parsed JSON as a declared type. A scalar is its text and an enum its name; everything else
 * is a list: of elements, of keys and values in turn, or of fields. That of a sorted type starts
 * with its {@link Order}. A sealed type is {@code [binary name, value]}, where the name only
 * chooses among the classes that the type permits.
 */
final class Decoder {
  private final Limits limits;

  /** Present only for what the server sealed, which may name classes. */
  private final @Nullable ClassLoader trusted;

  private Decoder(Limits limits, @Nullable ClassLoader trusted) {
    this.limits = limits;
    this.trusted = trusted;
  }

  /** For what the browser sends. */
  static Decoder ofInput(Limits limits) {
    return new Decoder(limits, null);
  }

  /** For what the server sealed, where {@code [true, class, value]} may stand for a value. */
  static Decoder ofCaptures(ClassLoader loader) {
    return new Decoder(Limits.DEFAULT, loader);
  }

  /**
   * The value of {@code json}.
   *
   * @throws IllegalArgumentException if it is not of the type
   */
  @Nullable Object read(@Nullable Object json, Type type) {
    return read(json, Declared.of(type), "input");
  }

  private @Nullable Object read(@Nullable Object json, Declared type, String path) {
    if (json == null && !type.raw().isPrimitive()) {
      return null;
    }
    if (json == null) {
      throw refusal(path, type);
    }
    try {
      if (trusted != null && json instanceof List<?> named && named.indexOf(true) == 0) {
        return read(named.get(2), Declared.of(SealedCaptures.load(named.get(1), trusted)), path);
      } else if (json instanceof String text) {
        return scalar(text, type, path);
      } else if (json instanceof List<?> parts) {
        return composite(parts, type, path);
      }
    } catch (IllegalArgumentException
        | DateTimeException
        | ArithmeticException
        | ClassCastException
        | NullPointerException
        | ClassNotFoundException refused) {
      // A parser refused its text, or a sorted or enum collection an element.
      throw refusal(path, type);
    }
    throw refusal(path, type);
  }

  private Object scalar(String text, Declared type, String path) {
    Class<?> raw = type.raw();
    Function<String, Object> parser = Texts.parser(raw);
    boolean anyLength = trusted != null || CharSequence.class.isAssignableFrom(raw);
    if (parser != null && (anyLength || text.length() <= limits.numberLength())) {
      return parser.apply(text);
    }
    for (Object constant : raw.isEnum() ? raw.getEnumConstants() : new Object[0]) {
      if (((Enum<?>) constant).name().equals(text)) {
        return constant;
      }
    }
    throw refusal(path, type);
  }

  @SuppressWarnings("unchecked") // The elements are decoded as the container's type arguments.
  private @Nullable Object composite(List<?> parts, Declared type, String path) {
    Class<?> raw = type.raw();
    Object container = Gatherers.empty(type);
    if (container != null && Order.appliesTo(container.getClass())) {
      if (parts.isEmpty()) {
        throw refusal(path, type);
      }
      container = Gatherers.ordered(container, Order.valueOf((String) parts.get(0)));
      parts = parts.subList(1, parts.size());
    }
    if (container instanceof Collection) {
      for (Object part : parts) {
        ((Collection<@Nullable Object>) container).add(read(part, type.argument(0), path));
      }
      return container;
    } else if (container instanceof Map && parts.size() % 2 == 0) {
      for (int i = 0; i < parts.size(); i += 2) {
        ((Map<@Nullable Object, @Nullable Object>) container)
            .put(
                read(parts.get(i), type.argument(0), path),
                read(parts.get(i + 1), type.argument(1), path));
      }
      return container;
    } else if (raw.isArray()) {
      Object array = Array.newInstance(raw.getComponentType(), parts.size());
      for (int i = 0; i < parts.size(); i++) {
        Array.set(array, i, read(parts.get(i), type.argument(0), path));
      }
      return array;
    } else if (raw == Map.Entry.class && parts.size() == 2) {
      return new AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object>(
          read(parts.get(0), type.argument(0), path), read(parts.get(1), type.argument(1), path));
    } else if (raw.getClassLoader() == null && parts.size() <= 1) {
      return optional(parts.isEmpty() ? null : parts.get(0), type, path);
    } else if (raw.isSealed() && !raw.isEnum()) {
      return alternative(parts, type, path);
    }
    return object(parts, type, path);
  }

  private Object optional(@Nullable Object json, Declared type, String path) {
    Class<?> raw = type.raw();
    if (raw == Optional.class) {
      return Optional.ofNullable(read(json, type.argument(0), path));
    } else if (raw == OptionalInt.class) {
      Integer value = (Integer) read(json, Declared.of(Integer.class), path);
      return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    } else if (raw == OptionalLong.class) {
      Long value = (Long) read(json, Declared.of(Long.class), path);
      return value == null ? OptionalLong.empty() : OptionalLong.of(value);
    } else if (raw == OptionalDouble.class) {
      Double value = (Double) read(json, Declared.of(Double.class), path);
      return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }
    throw refusal(path, type);
  }

  private @Nullable Object alternative(List<?> parts, Declared type, String path) {
    for (Declared candidate : type.alternatives()) {
      if (parts.size() == 2 && candidate.raw().getName().equals(parts.get(0))) {
        return parts.get(1) instanceof List<?> fields
            ? object(fields, candidate, path)
            : read(parts.get(1), candidate, path);
      }
    }
    throw refusal(path, type);
  }

  private Object object(List<?> parts, Declared type, String path) {
    Structure structure = Structure.of(type.raw());
    if (!structure.canCreate() || parts.size() != structure.types().size()) {
      throw refusal(path, type);
    }
    List<Declared> fields = type.fields();
    @Nullable Object[] values = new Object[fields.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = read(parts.get(i), fields.get(i), path + "." + structure.name(i));
    }
    return structure.create(values);
  }

  /** Names the place and the type, never the text: that may be huge, or meant for a log. */
  private static IllegalArgumentException refusal(String path, Declared type) {
    return new IllegalArgumentException(
        path + " is not a valid " + type.raw().getSimpleName() + ".");
  }
}
