package dev.bose.compiler.internal.emit;

import dev.bose.compiler.internal.css.ScopedSheet;
import dev.bose.compiler.internal.link.LinkedEntry;
import dev.bose.compiler.internal.source.Hashes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The class after a file's last line that holds its encoded markup, its sheets and its code ids.
 */
final class Constants {
  private static final String RENDER = "dev.bose.internal.render.";

  /** A char takes at most three of the 65,535 bytes that a class file allows a string. */
  private static final int MAX_LITERAL = 20_000;

  private final String className;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final List<Function<Map<String, LinkedEntry>, String>> fields = new ArrayList<>();

  Constants(String path) {
    String file = path.substring(path.lastIndexOf('/') + 1, path.length() - ".java".length());
    className = file.matches("[A-Za-z_]\\w*") ? file + "$Bose" : "Bose$" + Hashes.of(file, 8);
  }

  /** The constant for this markup's UTF-8. */
  String bytes(String markup) {
    return field(
        "bytes " + markup, "byte[]", linked -> RENDER + "Out.utf8(" + pieces(markup) + ")");
  }

  String sheet(ScopedSheet sheet) {
    return field(
        "sheet " + sheet.id(),
        RENDER + "Sheet",
        linked ->
            RENDER
                + "Sheet.of("
                + JavaText.quote(sheet.id())
                + (sheet.classes().isEmpty() ? "" : ", ")
                + classes(sheet)
                + ")");
  }

  /** A sheet's own and scoped names in turn, as arguments. */
  static String classes(ScopedSheet sheet) {
    return new TreeMap<>(sheet.classes())
        .entrySet().stream()
            .map(name -> JavaText.quote(name.getKey()) + ", " + JavaText.quote(name.getValue()))
            .collect(Collectors.joining(", "));
  }

  /** The constant for the entry of this key, whose captures have these names. */
  String code(String key, List<String> captures) {
    return field(
        "code " + key,
        "dev.bose.internal.Code",
        linked -> {
          LinkedEntry entry = Objects.requireNonNull(linked.get(key));
          return "dev.bose.internal.Code.of(%s, %s, java.lang.String.join(\"\", %s), %s)"
              .formatted(
                  JavaText.quote(entry.id()),
                  JavaText.quote(String.join(" ", entry.modules())),
                  pieces(String.join(" ", entry.facts())),
                  JavaText.quote(String.join(" ", captures)));
        });
  }

  private String field(
      String identity, String type, Function<Map<String, LinkedEntry>, String> value) {
    return names.computeIfAbsent(
        identity,
        unused -> {
          String name = "K" + fields.size();
          fields.add(
              linked ->
                  "  static final " + type + " " + name + " = " + value.apply(linked) + ";\n");
          return className + "." + name;
        });
  }

  private static String pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (int at = 0; at == 0 || at < text.length(); at += MAX_LITERAL) {
      pieces.add(JavaText.quote(text.substring(at, Math.min(text.length(), at + MAX_LITERAL))));
    }
    return String.join(", ", pieces);
  }

  /** The class, or nothing if it would be empty. */
  String declaration(Map<String, LinkedEntry> linked) {
    return fields.isEmpty()
        ? ""
        : fields.stream()
            .map(field -> field.apply(linked))
            .collect(Collectors.joining("", "\nfinal class " + className + " {\n", "}\n"));
  }
}
