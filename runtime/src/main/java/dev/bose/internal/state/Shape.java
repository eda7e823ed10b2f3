package dev.bose.internal.state;

import dev.bose.ServerOnly;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The instance fields of an application's class: the superclass's first, in declaration order. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private final Class<?> type;
  private final String reviver;
  private final boolean serverOnly;
  private final List<Field> fields = new ArrayList<>();

  /** For each field, the fact that says it is read; null if it must never be sent. */
  private final List<@Nullable String> reads = new ArrayList<>();

  private final List<String> comparisons = new ArrayList<>();
  private final String creation;

  private Shape(Class<?> type) {
    this.type = type;
    this.creation = "new:" + type.getName();
    this.reviver = reviverName(type.getName());
    this.serverOnly = isServerOnly(type);
    if (!type.isEnum()) {
      collect(type);
    }
  }

  static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  /** The name under which the compiler lists the reviver of the class with this binary name. */
  public static String reviverName(String binaryName) {
    return "revive$"
        + Pattern.compile("\\W")
            .matcher(binaryName)
            .replaceAll(
                odd -> odd.group().equals(".") ? "\\$" : "\\$" + (int) odd.group().charAt(0));
  }

  private void collect(Class<?> owner) {
    if (owner.getSuperclass() != null) {
      collect(owner.getSuperclass());
    }
    for (Field field : owner.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        boolean open = !field.isAnnotationPresent(ServerOnly.class) && isApplication(owner);
        fields.add(field);
        String key = owner.getName() + "#" + field.getName();
        reads.add(open ? "read:" + key : null);
        comparisons.add("compare:" + key);
        if (isApplication(owner)) {
          field.trySetAccessible();
        }
      }
    }
  }

  private static boolean isApplication(Class<?> type) {
    return type.getClassLoader() != null && !type.getName().startsWith("java");
  }

  private static boolean isServerOnly(@Nullable Class<?> type) {
    return type != null
        && (type.isAnnotationPresent(ServerOnly.class)
            || isServerOnly(type.getSuperclass())
            || Arrays.stream(type.getInterfaces()).anyMatch(Shape::isServerOnly));
  }

  String reviver() {
    return reviver;
  }

  boolean serverOnly() {
    return serverOnly;
  }

  int size() {
    return fields.size();
  }

  String name(int field) {
    return fields.get(field).getName();
  }

  /** For each field, whether code with these facts needs it. */
  boolean[] sent(Facts facts) {
    boolean[] sent = new boolean[reads.size()];
    for (int i = 0; i < sent.length; i++) {
      String read = reads.get(i);
      // A fingerprint can stand in for a field, except beside a record that the browser made.
      sent[i] =
          read != null
              && (facts.has(read) || (facts.has(comparisons.get(i)) && facts.has(creation)));
    }
    return sent;
  }

  /** Whether the browser could not tell from the fields {@code sent} if two instances are equal. */
  boolean isPartialRecord(boolean[] sent) {
    for (int i = 0; type.isRecord() && i < sent.length; i++) {
      if (!sent[i]) {
        return true;
      }
    }
    return false;
  }

  @Nullable Object read(Object instance, int field) {
    try {
      return fields.get(field).get(instance);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(
          "Open the package of " + type.getName() + " to Bose, which sends it to the browser.", e);
    }
  }
}
