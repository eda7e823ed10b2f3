package dev.bose.internal;

/** Ends a request on purpose, as a redirect does, so an error boundary lets it pass. */
public abstract class ControlFlow extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected ControlFlow(String message) {
    super(message, null, false, false);
  }
}
