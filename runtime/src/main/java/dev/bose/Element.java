package dev.bose;

/** An element of the page, in the browser. */
public interface Element {
  /** Gives the element the keyboard focus. */
  void focus();

  /** Takes the keyboard focus away. */
  void blur();

  /** Selects all the text of a field. */
  void select();

  /** Scrolls the page until the element shows. */
  void scrollIntoView();
}
