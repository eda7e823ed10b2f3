package dev.bose.internal.loader;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The inline script of a page, made of the pieces that the page uses. */
public final class Loader {
  private static final String PAGE = "$bose";
  private static final Set<String> LIFE_CYCLE = Set.of("mount", "unmount", "visible", "idle");
  private static final Set<String> ATTACHED = Set.of("window", "document", "outside", "eager");
  private static final Set<String> FEATURES =
      Set.of("fields", "start", "boundaries", "attach", "indeterminate");
  private static final Set<String> SIMPLE = Set.of("prevent", "stop", "once", "debounce");
  private static final Set<String> SCROLLING = Set.of("wheel", "touchstart", "touchmove");

  private Loader() {}

  /**
   * The script in UTF-8, safe inside a {@code script} element. Callers share the array.
   *
   * @param basePath the application's prefix, such as {@code /shop}, or empty
   * @param events the event types in use, with those of the life cycle
   * @param modifiers the modifier words in use, without dots; also {@code fields} if the page has
   *     two-way fields, {@code boundaries} or {@code indeterminate} if it has those, and {@code
   *     start} if something must run at load
   * @param modules the files of the page modules, in start order
   */
  public static byte[] script(
      String basePath,
      Collection<String> events,
      Collection<String> modifiers,
      Collection<String> modules) {
    Pieces pieces = Pieces.current();
    return pieces.script(
        List.of(basePath, List.copyOf(events), List.copyOf(modifiers), List.copyOf(modules)),
        () -> assemble(pieces, basePath, events, modifiers, modules));
  }

  private static String assemble(
      Pieces pieces,
      String basePath,
      Collection<String> events,
      Collection<String> modifiers,
      Collection<String> modules) {
    var types = new TreeSet<>(events);
    boolean lifeCycle = types.removeAll(LIFE_CYCLE);
    var words = new TreeSet<>(modifiers);
    words.removeAll(FEATURES);

    var script = new StringBuilder();
    String folder = basePath + (basePath.endsWith("/") ? "_bose/" : "/_bose/");
    pieces.call(script, "start", quote(folder) + "," + array(types) + "," + array(modules));
    if (!words.isEmpty()) {
      pieces.call(script, "modifiers", PAGE);
    }
    if (namesKey(words)) {
      pieces.call(script, "keys", PAGE);
    }
    if (words.contains("debounce")) {
      pieces.call(script, "debounce", PAGE);
    }
    if (words.contains("eager")) {
      pieces.call(script, "eager", PAGE);
    }
    if (modifiers.contains("start")) {
      pieces.call(script, "boot", PAGE);
    }
    boolean observes = lifeCycle || !Collections.disjoint(words, ATTACHED);
    if (observes || modifiers.contains("attach")) {
      pieces.call(script, "attach", PAGE);
    }
    if (observes) {
      pieces.call(script, "observe", PAGE + "," + array(new TreeSet<>(events)));
    }
    if (modifiers.contains("boundaries")) {
      pieces.call(script, "boundaries", PAGE);
    }
    if (modifiers.contains("fields")) {
      pieces.call(script, "fields", PAGE);
    }
    if (modifiers.contains("indeterminate")) {
      pieces.call(script, "indeterminate", "");
    }
    types.retainAll(SCROLLING);
    if (!types.isEmpty() && (words.contains("prevent") || words.contains("eager"))) {
      pieces.call(script, "cancelable", array(types));
    }
    return script.toString();
  }

  /** What to pass among the modifiers for a handler in markup that the browser makes. */
  public static List<String> wordsFor(String type, String modifiers) {
    var words = new ArrayList<>(List.of(modifiers.split("\\.", -1)));
    words.remove("");
    if (LIFE_CYCLE.contains(type)) {
      words.add("attach");
    }
    return words;
  }

  /** A number is a key too, unless it can only be a delay. */
  private static boolean namesKey(Set<String> words) {
    return words.stream()
        .filter(word -> !SIMPLE.contains(word) && !ATTACHED.contains(word))
        .anyMatch(word -> word.length() < 2 || !word.chars().allMatch(Character::isDigit));
  }

  private static String array(Collection<String> texts) {
    return "[" + String.join(",", texts.stream().map(Loader::quote).toList()) + "]";
  }

  private static String quote(String text) {
    var quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\' || c == '<') {
        quoted.append(String.format("\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
