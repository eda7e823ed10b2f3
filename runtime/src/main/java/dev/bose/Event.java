package dev.bose;

/** The DOM event that a handler is running for. */
public interface Event {
  /** The event's name, such as {@code click}. */
  String type();

  /** The key of a keyboard event, such as {@code Enter}; otherwise empty. */
  String key();

  /** The target's value when the event fired. */
  String value();

  /** Whether the target was ticked when the event fired. */
  boolean checked();

  /** The element that the event was dispatched to. */
  Element target();

  /** The element that holds the handler. */
  Element currentTarget();

  /** The pointer's distance from the viewport's left edge, in CSS pixels. */
  double clientX();

  /** The pointer's distance from the viewport's top edge, in CSS pixels. */
  double clientY();

  /** The pointer's distance from the target's left edge, in CSS pixels. */
  double offsetX();

  /** The pointer's distance from the target's top edge, in CSS pixels. */
  double offsetY();

  /** The mouse button: 0 for the main one. */
  int button();

  /** Whether Shift was held. */
  boolean shiftKey();

  /** Whether Control was held. */
  boolean ctrlKey();

  /** Whether Alt or Option was held. */
  boolean altKey();

  /** Whether Command or the Windows key was held. */
  boolean metaKey();

  /** What a custom event carries. */
  <T> T detail(Class<T> type);

  /** Cancels the browser's default action. */
  void preventDefault();

  /** Keeps the event from the handlers of enclosing elements. */
  void stopPropagation();
}
