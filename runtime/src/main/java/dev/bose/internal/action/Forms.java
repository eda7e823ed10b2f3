package dev.bose.internal.action;

import dev.bose.Action;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** What a form with {@code bose:action} needs in order to work without JavaScript. */
public final class Forms {
  private Forms() {}

  /** The form's {@code action} attribute. */
  public static String url() {
    return ActionHost.current().url();
  }

  /** The value of the form's hidden field. */
  public static String token(Action<?, ?> action) {
    return ((ServerAction<?, ?>) action).token();
  }

  /** A result as text that may be sealed; null if it is not plain data. */
  public static @Nullable String writeResult(Object result, Type type) {
    StringBuilder text = new StringBuilder();
    try {
      new Encoder(text).write(result, type, "result");
      return text.toString();
    } catch (IllegalStateException notData) {
      return null;
    }
  }

  /** Reads what {@link #writeResult} wrote; null if the type has changed since. */
  public static @Nullable Object readResult(String text, Type type, ClassLoader loader) {
    try {
      return Decoder.ofCaptures(loader).read(JsonLists.parse(text, Integer.MAX_VALUE), type);
    } catch (IllegalArgumentException changed) {
      return null;
    }
  }
}
