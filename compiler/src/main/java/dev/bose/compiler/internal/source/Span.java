package dev.bose.compiler.internal.source;

/** A stretch of an author's file, from {@code start} up to but not including {@code end}. */
public record Span(Source source, int start, int end) {
  public int line() {
    return source.line(start);
  }

  /** The column of the start, from 1. */
  public int column() {
    return start - source.lineStart(line()) + 1;
  }

  @Override
  public String toString() {
    return source.path() + ":" + line() + ":" + column();
  }
}
