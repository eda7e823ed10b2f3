package dev.bose.acceptance.manual;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.FencedCodeBlock;

/**
 * A block of Java in the manual: a whole file, members of a class, or statements. The last two are
 * fragments, which are completed from {@code Given.java}.
 *
 * @param line where the code starts on its page
 */
record Example(ManualPage page, int line, String code) {
  static final String GIVEN = read(Path.of("src/test/resources/manual/Given.java"));

  private static final String IMPORTS =
      """
      import static dev.bose.Bose.*; import static dev.bose.server.Request.*;
      import static manual.Given.*; import dev.bose.*; import dev.bose.server.*;
      import dev.bose.testkit.*; import io.javalin.*; import io.javalin.config.*;
      import io.javalin.http.*; import jakarta.validation.*;
      import jakarta.validation.constraints.*; import java.math.*; import java.time.*;
      import java.util.*;
      import java.util.function.*;"""
          .replace('\n', ' ');
  private static final Pattern MEMBER = Pattern.compile("(?m)^(public|private|static|@\\w+)\\b");

  static List<Example> on(ManualPage page) {
    return page.find(FencedCodeBlock.class).stream()
        .filter(block -> block.getInfo().equals("java"))
        .map(
            block ->
                new Example(
                    page, block.getSourceSpans().get(0).getLineIndex() + 2, block.getLiteral()))
        .toList();
  }

  boolean isWholeFile() {
    return code.startsWith("package ");
  }

  /** Where it goes under a source root. A fragment's class is named after its page and line. */
  String path() {
    return isWholeFile()
        ? first("package ([\\w.]+);").replace('.', '/')
            + "/"
            + first("(?m)^(?:\\w+ )*(?:class|record|interface|enum) (\\w+)")
            + ".java"
        : "manual/" + className() + ".java";
  }

  /** The text of a file in which each line has the number that it has on the page. */
  String source() {
    String lines = "\n".repeat(line - 1) + code.replaceAll("(?m)^ *\\.\\.\\.$", "return null;");
    if (isWholeFile()) {
      return lines;
    }
    if (!MEMBER.matcher(code).find()) {
      String type = has("(?m)^return ") ? "Html" : "void";
      lines = "static %s example(%s) throws Exception {%s}".formatted(type, variables(), lines);
    }
    return "package manual; %s class %s {%s}".formatted(IMPORTS, className(), lines);
  }

  private String className() {
    return page.file().getFileName().toString().replaceAll("\\W", "_") + "_" + line;
  }

  private String variables() {
    return GIVEN
        .replaceFirst("(?s).*? variables\\(\\R(.*?)\\).*", "$1")
        .lines()
        .map(variable -> variable.strip().replaceFirst(",$", ""))
        .filter(variable -> needs(variable.substring(variable.lastIndexOf(' ') + 1)))
        .collect(Collectors.joining(", "));
  }

  private boolean needs(String name) {
    return has("\\b" + name + "\\b")
        && !has("(var|int|long|[A-Z]\\w*|>) %1$s( =|[,)])|\\b%1$s (->|:)".formatted(name));
  }

  private boolean has(String pattern) {
    return Pattern.compile(pattern).matcher(code).find();
  }

  private String first(String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(code);
    if (!match.find()) {
      throw new AssertionError(page + ":" + line + " has nothing like " + pattern);
    }
    return match.group(1);
  }

  private static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
