package dev.bose.compiler.internal.markdown;

import java.util.Locale;
import javax.lang.model.SourceVersion;

/** Spells arbitrary text as Java, in ASCII, so that the project's source encoding cannot matter. */
final class JavaText {
  private JavaText() {}

  static String quote(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      out.append(escape(text.charAt(i)));
    }
    return out.append('"').toString();
  }

  /** One character, as it stands inside a string literal. */
  static String escape(char c) {
    return switch (c) {
      case '"', '\\' -> "\\" + c;
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      default ->
          c >= ' ' && c <= '~' ? String.valueOf(c) : String.format(Locale.ROOT, "\\u%04x", (int) c);
    };
  }

  /** {@code name} itself if it can be part of a package's name, else something like it that can. */
  static String identifier(String name) {
    if (SourceVersion.isIdentifier(name) && !SourceVersion.isKeyword(name)) {
      return name;
    }
    return "md_" + name.replaceAll("[^A-Za-z0-9]", "_");
  }
}
