package dev.bose.internal.pattern;

/** An argument that the browser cannot honour. The message is a clause that says why. */
public final class RefusedPatternException extends Exception {
  private static final long serialVersionUID = 1;

  public RefusedPatternException(String reason) {
    super(reason);
  }
}
