package dev.bose.compiler.internal.link;

import com.google.javascript.rhino.IR;
import com.google.javascript.rhino.Node;
import dev.bose.compiler.internal.source.LineMarks;
import dev.bose.compiler.internal.source.LineMarks.Place;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Carries {@link LineMarks} through Closure, whose parser drops comments. In development a marked
 * statement follows a signpost: a statement that is only a string, and so is printed on a line of
 * its own. {@link SourceMap} takes those lines out again.
 */
final class Signposts {
  private static final String PREFIX = "$$at ";
  private static final Pattern LINE =
      Pattern.compile("(?m)^ *\"" + Pattern.quote(PREFIX) + "(\\d+:\\d+:\\S+)\";(?:\n|\\z)");

  private Signposts() {}

  /** Puts a signpost before each marked statement of {@code script}, parsed from {@code code}. */
  static void plant(Node script, String code) {
    NavigableMap<Integer, Place> marks = LineMarks.find(code);
    if (!marks.isEmpty()) {
      plant(script, marks);
    }
  }

  /**
   * Inner statements take their marks first; one that has none before it takes its first inside.
   */
  private static void plant(Node parent, NavigableMap<Integer, Place> marks) {
    for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
      int start = node.getSourceOffset();
      Place own = parent.isBlock() && !node.isBlock() ? marks.remove(start) : null;
      plant(node, marks);
      if (parent.isBlock() && !node.isBlock() && start >= 0) {
        var inside = marks.subMap(start, true, start + node.getLength(), false);
        Map.Entry<Integer, Place> first = inside.firstEntry();
        Place place = own == null && first != null ? first.getValue() : own;
        inside.clear();
        if (place != null) {
          IR.exprResult(IR.string(PREFIX + place)).insertBefore(node);
        }
      }
    }
  }

  /** The place that a printed line names, if it is a signpost. */
  static @Nullable Place read(String line) {
    Matcher signpost = LINE.matcher(line);
    return signpost.matches() ? Place.parse(signpost.group(1)) : null;
  }

  /** Printed code without its signposts. */
  static String strip(String code) {
    return code.contains(PREFIX) ? LINE.matcher(code).replaceAll("") : code;
  }
}
