package dev.bose.internal;

import java.util.List;

/**
 * A piece of browser code, as the server knows it. The compiler writes these as constants.
 *
 * @param id what markup and state call it
 * @param modules the files, in the order they must start, to load before it runs; a handler's own
 *     chunk is not among them, since its id names it
 * @param facts what the code that it reaches needs from the server, such as {@code
 *     read:app.User#name} or {@code style:1a2b3c}
 * @param names the author's names for its captures
 */
public record Code(String id, List<String> modules, List<String> facts, List<String> names) {
  /** Reads the compact form in generated code, where lists are separated by spaces. */
  public static Code of(String id, String modules, String facts, String names) {
    if (Relinked.isOffered(facts)) {
      Class<?> caller =
          StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).getCallerClass();
      List<String> row = Relinked.find(caller, id, modules, facts);
      return new Code(row.get(0), words(row.get(1)), words(row.get(2)), words(names));
    }
    return new Code(id, words(modules), words(facts), words(names));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
