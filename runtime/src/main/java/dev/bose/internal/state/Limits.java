package dev.bose.internal.state;

/** The bounds of what one response carries. They keep the browser's stack from overflowing. */
final class Limits {
  /** Values inside values. */
  static final int DEPTH = 500;

  /** Elements of one collection or array; an entry of a map counts twice. */
  static final int ELEMENTS = 60_000;

  /** Objects, collections and signals in all. */
  static final int VALUES = 1_000_000;

  private Limits() {}
}
