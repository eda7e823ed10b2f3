package dev.bose.server.internal.live;

import dev.bose.internal.Code;

/**
 * The declared type of a server signal. The compiler writes a local record that implements this, so
 * that a later request can find the type again from the record's name.
 */
@SuppressWarnings("UnusedTypeParameter") // It is read by reflection.
public interface Shape<T> {
  /** What the browser needs to follow the signal. */
  Code code$();
}
