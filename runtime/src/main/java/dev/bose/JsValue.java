package dev.bose;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A JavaScript value, from {@link Browser#call}.
 *
 * <p>Java values that are handed to JavaScript become plain ones: any number a number, a character
 * or an enum constant a string, a collection an array, a map or a record an object, an {@link
 * Element} or a {@link Ref} the DOM element, and a lambda a function whose arguments are {@code
 * JsValue}s. A signal gives its value, and anything else its {@code toString()}.
 *
 * <p>The {@code as} methods throw {@link ClassCastException} if the value is of another kind.
 */
public interface JsValue {
  /** Whether it is {@code null} or {@code undefined}. */
  boolean isNull();

  /** The value of a string. */
  String asString();

  /** The value of a whole number that fits an {@code int}. */
  int asInt();

  /** The value of a number. */
  double asDouble();

  /** The value of a boolean. */
  boolean asBoolean();

  /** The items of an array. */
  List<JsValue> asList();

  /** A property of an object. */
  JsValue get(String property);

  /** Assigns a property of an object. */
  void set(String property, @Nullable Object value);

  /** Calls a method of an object, without waiting for a promise that it may give. */
  JsValue call(String method, @Nullable Object... arguments);
}
