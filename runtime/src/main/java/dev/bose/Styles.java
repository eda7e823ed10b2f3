package dev.bose;

/**
 * A scoped style sheet, from {@link Bose#css$}. In a template, {@code s.btn} is {@code
 * s.get("btn")}.
 */
public interface Styles {
  /** The scoped name of a class that the sheet defines. */
  String get(String className);
}
