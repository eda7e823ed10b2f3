package dev.bose.internal;

/**
 * A framework value that the browser rebuilds by calling its code with its captures, such as a
 * computed signal.
 */
public interface Resumable {
  Closure closure();
}
