package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.library.BrowserSources;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The top-level names of the handwritten JavaScript. A file is parsed when it is first reached. */
final class RuntimeIndex {
  static final RuntimeIndex INSTANCE = new RuntimeIndex(BrowserSources.load());

  private static final String LETTERS = "abcdefghijklmnopqtuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

  private final Map<String, String> sources;
  private final Map<String, List<String>> filesByName = new LinkedHashMap<>();
  private final Map<String, Integer> numbers = new HashMap<>();
  private final Map<String, List<Declaration>> parsed = new ConcurrentHashMap<>();

  RuntimeIndex(Map<String, String> sources) {
    this.sources = sources;
    Pattern topLevel =
        Pattern.compile("(?m)^(?:export )?(?:async )?(?:function|class|const|let)[ *]+(\\w+)");
    // The core comes first, to get the shortest keys.
    Comparator<String> order =
        Comparator.<String, Boolean>comparing(file -> !file.startsWith("core/"))
            .thenComparing(Comparator.reverseOrder());
    for (String file : sources.keySet().stream().sorted(order).toList()) {
      Matcher name = topLevel.matcher(sources.get(file));
      while (name.find()) {
        filesByName.computeIfAbsent(name.group(1), unused -> new ArrayList<>()).add(file);
        numbers.putIfAbsent(name.group(1), numbers.size());
      }
    }
  }

  Set<String> names() {
    return filesByName.keySet();
  }

  @Nullable Declaration find(String name) {
    List<String> files = filesByName.get(name);
    if (files == null) {
      return null;
    }
    if (files.size() > 1) {
      throw new IllegalStateException(name + " is declared more than once: " + files);
    }
    return declarationsOf(files.get(0)).stream()
        .filter(declaration -> declaration.name.equals(name))
        .findFirst()
        .orElse(null);
  }

  List<Declaration> declarationsOf(String file) {
    return parsed.computeIfAbsent(
        file, unused -> JsParser.declarations(file, sources.getOrDefault(file, "")));
  }

  List<String> filesIn(String folder) {
    return sources.keySet().stream().filter(file -> file.startsWith(folder)).sorted().toList();
  }

  /**
   * The name's key in the shared namespace, which depends on the runtime's version alone. It is
   * never {@code r} or {@code s}, which are state tags, nor one of the loader's words.
   */
  String key(String name) {
    int number = numbers.getOrDefault(name, -1);
    int letters = LETTERS.length();
    if (number < letters) {
      return LETTERS.substring(number, number + 1);
    }
    int rest = number / letters - 1;
    return LETTERS.charAt(number % letters)
        + (rest < letters ? LETTERS.substring(rest, rest + 1) : Integer.toString(rest - letters));
  }
}
