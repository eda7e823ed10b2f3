package dev.bose;

import org.jspecify.annotations.Nullable;

/**
 * An element of the page, in the browser. Each method sees the page with the signal changes so far
 * applied, so a handler can show a field and then focus it.
 */
public interface Element {
  /** An element's box, in CSS pixels from the viewport's top left corner. */
  interface Bounds {
    /** The left edge. */
    double left();

    /** The top edge. */
    double top();

    /** The right edge. */
    double right();

    /** The bottom edge. */
    double bottom();

    /** The width, with padding and border. */
    double width();

    /** The height, with padding and border. */
    double height();
  }

  /** Gives the element the keyboard focus. */
  void focus();

  /** Takes the keyboard focus away. */
  void blur();

  /** Whether it has the keyboard focus. */
  boolean hasFocus();

  /** Clicks it. */
  void click();

  /** Selects all the text of a field. */
  void select();

  /** Selects part of a field's text; equal positions place the caret. */
  void select(int start, int end);

  /** Where a field's selection starts, or its caret stands; 0 for other elements. */
  int selectionStart();

  /** Where a field's selection ends; 0 for other elements. */
  int selectionEnd();

  /** What a field holds; empty for other elements. */
  String value();

  /** Replaces what a field holds. For a field that is bound to a signal, set the signal instead. */
  void setValue(String value);

  /** Whether a checkbox or radio button is ticked. */
  boolean checked();

  /** The text inside it. */
  String text();

  /** An attribute's value, or null if it is absent. */
  @Nullable String attribute(String name);

  /** The nearest element that matches a CSS selector, from this one outwards; or null. */
  @Nullable Element closest(String selector);

  /** The first element inside it that matches a CSS selector, or null. */
  @Nullable Element find(String selector);

  /** Whether {@code other} is this element or lies inside it. */
  boolean contains(Element other);

  /** Its box, as it is now. */
  Bounds bounds();

  /** Scrolls the page until the element shows. */
  void scrollIntoView();

  /** Scrolls its content to a position, in CSS pixels. */
  void scrollTo(double left, double top);

  /** How far its content is scrolled to the right. */
  double scrollLeft();

  /** How far its content is scrolled down. */
  double scrollTop();

  /** The height of its content, including what is scrolled out of sight. */
  double scrollHeight();

  /** Opens a {@code dialog} as a modal one. */
  void showModal();

  /** Closes a {@code dialog}. */
  void close();

  /** Puts a form's fields back to their first values. */
  void reset();

  /** Submits a form as its button would: with validation and a {@code submit} event. */
  void submit();

  /** The DOM element itself, for everything else. */
  JsValue js();
}
