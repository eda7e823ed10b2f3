package dev.bose.internal.render;

import java.util.Set;

/** The rules for a handler's modifiers, shared by the compiler and the server. */
public final class Modifiers {
  /** Marks a handler that always cancels its event. */
  public static final String ALWAYS_CANCELS = ".prevent";

  /** Marks a handler that cancels its event only sometimes. */
  public static final String SOMETIMES_CANCELS = "?prevent";

  /** The modifiers that are not key names. */
  public static final Set<String> OPTIONS =
      Set.of("prevent", "stop", "once", "window", "document", "outside", "debounce", "eager");

  private Modifiers() {}

  /** Whether the loader can tell, from these modifiers alone, which events to cancel. */
  public static boolean settleCancelling(String modifiers) {
    for (String word : modifiers.split("\\.", -1)) {
      if (word.equals("eager") || word.equals("prevent") || isKey(word)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isKey(String word) {
    return !word.isEmpty() && !OPTIONS.contains(word) && !word.matches("\\d\\d+");
  }

  /** An attribute's modifiers together with what the compiler found in the handler. */
  public static String combine(String type, String written, String found) {
    if (found.isEmpty() || written.contains(ALWAYS_CANCELS)) {
      return written;
    }
    if (found.equals(SOMETIMES_CANCELS)) {
      if (!settleCancelling(written)) {
        throw new IllegalStateException(
            ("The handler of bose:on:%s cancels its event only sometimes, which cannot wait for"
                    + " its code to load. Add a key modifier such as .enter, or add .eager.")
                .formatted(type));
      }
      if (written.contains(".eager")) {
        return written;
      }
    }
    return written + ALWAYS_CANCELS;
  }
}
