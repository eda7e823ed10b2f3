package dev.bose;

/** Holds the element that names it in {@code bose:ref}. */
public interface Ref {
  /** The element. It exists only in the browser. */
  Element get();
}
