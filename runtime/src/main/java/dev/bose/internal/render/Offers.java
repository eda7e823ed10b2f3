package dev.bose.internal.render;

/**
 * Makes the actions that components need when they run in the browser. A server attaches one to
 * each request.
 */
public interface Offers {
  /** The value to send for the action whose body is that record. */
  Object offer(String recordName);
}
