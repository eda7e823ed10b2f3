package dev.bose.tools.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes an exception by the line of the author's own code that it came through. */
public final class ErrorReport {
  /** The system property that lists the source roots. */
  public static final String SOURCES = "bose.tools.sources";

  private ErrorReport() {}

  /** The exception, then its cause, and so on. */
  static List<Throwable> causes(Throwable thrown) {
    List<Throwable> causes = new ArrayList<>();
    for (Throwable t = thrown; t != null && !causes.contains(t); t = t.getCause()) {
      causes.add(t);
    }
    return causes;
  }

  /** The source frame and the message. */
  static String brief(Throwable thrown) {
    List<Throwable> causes = causes(thrown);
    for (int i = causes.size() - 1; i >= 0; i--) {
      for (StackTraceElement element : causes.get(i).getStackTrace()) {
        String frame = frame(element);
        if (frame != null) {
          return frame + "\n" + causes.get(i);
        }
      }
    }
    return thrown.toString();
  }

  static String withTrace(Throwable thrown) {
    StringWriter trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return brief(thrown) + "\n\n" + trace;
  }

  private static @Nullable String frame(StackTraceElement element) {
    String type = element.getClassName();
    String folder = type.substring(0, type.lastIndexOf('.') + 1).replace('.', '/');
    int number = element.getLineNumber();
    for (String root : System.getProperty(SOURCES, "").split(File.pathSeparator, -1)) {
      try {
        Path file = Path.of(root, folder + element.getFileName()).toAbsolutePath();
        if (number > 0 && Files.isRegularFile(file)) {
          List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
          return number > lines.size() ? null : frame(file, number, lines.get(number - 1));
        }
      } catch (IOException | InvalidPathException unreadable) {
        return null;
      }
    }
    return null;
  }

  private static String frame(Path file, int number, String text) {
    String line = text.replace('\t', ' ').stripTrailing();
    int indent = line.length() - line.stripLeading().length();
    return String.join(
        "\n",
        Path.of("").toAbsolutePath().relativize(file) + ":" + number,
        "  " + number + " | " + line,
        " ".repeat(2 + Integer.toString(number).length())
            + " | "
            + " ".repeat(indent)
            + "^".repeat(line.length() - indent));
  }
}
