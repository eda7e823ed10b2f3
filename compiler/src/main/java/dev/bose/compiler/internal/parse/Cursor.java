package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jsoup.parser.Parser;

/** A place in a template's text, and the reading of its runs of text and holes. */
final class Cursor {
  final MappedText source;
  final String text;
  final Expressions expressions;
  int at;

  Cursor(MappedText source, Expressions expressions) {
    this.source = source;
    this.text = source.toString();
    this.expressions = expressions;
  }

  boolean done() {
    return at >= text.length();
  }

  /** The char {@code ahead} of the cursor, or NUL past the end. */
  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  boolean sees(String wanted) {
    return text.regionMatches(true, at, wanted, 0, wanted.length());
  }

  boolean take(String wanted) {
    boolean seen = sees(wanted);
    at += seen ? wanted.length() : 0;
    return seen;
  }

  boolean seesSpace() {
    return " \t\n\r\f".indexOf(peek(0)) >= 0;
  }

  void skipSpace() {
    while (seesSpace()) {
      at++;
    }
  }

  Span spanFrom(int start) {
    return source.span(start, at);
  }

  /** Reads a tag's or an attribute's name; {@code what} names it in the error for a hole. */
  String name(String what) {
    int start = at;
    while (!done() && !seesSpace() && "/>=".indexOf(peek(0)) < 0) {
      if (sees("${")) {
        throw new Problem(ErrorCode.UNSAFE_HOLE, source.span(at, at + 2), what);
      }
      at++;
    }
    return text.substring(start, at);
  }

  /** Reads the {@code ${...}} at the cursor, and gives what is inside it. */
  MappedText hole() {
    int end = JavaScanner.find(text, at + 2, '}');
    if (end < 0) {
      throw new Problem(ErrorCode.UNCLOSED_HOLE, source.span(at, at + 2));
    }
    MappedText code = source.slice(at + 2, end);
    at = end + 1;
    return code;
  }

  /** Reads texts and holes until {@code ends} says so. */
  List<Node> run(BooleanSupplier ends, boolean inAttribute) {
    List<Node> nodes = new ArrayList<>();
    while (!done() && !ends.getAsBoolean()) {
      int start = at;
      if (sees("${")) {
        MappedText code = hole();
        nodes.add(new Node.Hole(expressions.java(code, spanFrom(start))));
      } else {
        do {
          at++;
        } while (!done() && !sees("${") && !ends.getAsBoolean());
        String run = text.substring(start, at);
        nodes.add(
            new Node.Text(run.contains("&") ? Parser.unescapeEntities(run, inAttribute) : run));
      }
    }
    return nodes;
  }

  /** Reads up to {@code end}, or to the template's end; a hole there is unsafe in {@code what}. */
  String rawUntil(String end, String what) {
    int start = at;
    while (!done() && !sees(end)) {
      if (sees("${")) {
        throw new Problem(ErrorCode.UNSAFE_HOLE, source.span(at, at + 2), what);
      }
      at++;
    }
    return text.substring(start, at);
  }
}
