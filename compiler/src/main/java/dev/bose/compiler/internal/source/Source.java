package dev.bose.compiler.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One of the author's files, decoded, with no byte-order mark and with LF line ends. */
public final class Source {
  private final Path path;
  private final String name;
  private final String text;
  private final int[] lineStarts;
  private final boolean carried;

  /**
   * Wraps decoded text.
   *
   * @param path the file as messages show it
   * @param name its path below the source root with {@code /} separators, like {@code
   *     app/Cart.java}
   */
  public Source(Path path, String name, String text) {
    this(path, name, text, false);
  }

  /** One that a library's jar carries. */
  public static Source carried(Path path, String name, String text) {
    return new Source(path, name, text, true);
  }

  private Source(Path path, String name, String text, boolean carried) {
    this.carried = carried;
    this.path = path;
    this.name = name;
    this.text = text;
    this.lineStarts =
        IntStream.iterate(0, start -> start >= 0, start -> nextLine(text, start)).toArray();
  }

  private static int nextLine(String text, int start) {
    int end = text.indexOf('\n', start);
    return end < 0 ? -1 : end + 1;
  }

  public Path path() {
    return path;
  }

  public String name() {
    return name;
  }

  public String text() {
    return text;
  }

  /** Whether it belongs to a library, whose classes are compiled already. */
  public boolean isCarried() {
    return carried;
  }

  /** Whether it lies where a file can be a route. */
  public boolean isUnderPages() {
    return isUnderPages(name);
  }

  public static boolean isUnderPages(String name) {
    return name.startsWith("pages/") || name.contains("/pages/");
  }

  /** The line of an offset, from 1. */
  public int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /** The offset at which a line starts. */
  public int lineStart(int line) {
    return lineStarts[Math.min(line, lineStarts.length) - 1];
  }

  /** The text of a line, without its end. */
  public String lineText(int line) {
    int end = text.indexOf('\n', lineStart(line));
    return text.substring(lineStart(line), end < 0 ? text.length() : end);
  }
}
