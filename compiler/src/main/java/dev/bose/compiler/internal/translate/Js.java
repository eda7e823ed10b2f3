package dev.bose.compiler.internal.translate;

import java.util.List;
import java.util.Locale;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Small pieces of JavaScript text. Every translated expression is a primary expression or is in
 * parentheses, so nothing here needs to know about precedence; the linker drops the spare ones.
 */
final class Js {
  private Js() {}

  /** A Java constant in the representation of its own type. */
  static String literal(@Nullable Object value) {
    if (value instanceof String text) {
      return quote(text);
    }
    String text;
    if (value instanceof Character character) {
      text = Integer.toString(character);
    } else if (value instanceof Float number) {
      text = Double.toString(number.doubleValue());
    } else {
      text = value + (value instanceof Long ? "n" : "");
    }
    return text.startsWith("-") ? "(" + text + ")" : text;
  }

  private static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        out.append('\\').append(c);
      } else if (c < ' ' || c > '~') {
        out.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /** What a field or an array element holds before it is assigned. */
  static String zero(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> "false";
      case LONG -> "0n";
      default -> type.getKind().isPrimitive() ? "0" : "null";
    };
  }

  static String member(String object, String name) {
    return (Character.isDigit(object.charAt(0)) ? "(" + object + ")" : object) + "." + name;
  }

  static String call(String function, List<String> arguments) {
    return function + "(" + String.join(",", arguments) + ")";
  }

  static String call(String function, String... arguments) {
    return call(function, List.of(arguments));
  }

  /** Evaluates {@code steps} in order, and then gives {@code result}. */
  static String sequence(List<String> steps, String result) {
    return steps.isEmpty() ? result : "(" + String.join(",", steps) + "," + result + ")";
  }

  static String let(List<String> names) {
    return names.isEmpty() ? "" : "let " + String.join(",", names) + ";";
  }
}
