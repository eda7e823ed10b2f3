package dev.bose.compiler.internal.library;

/** An argument that the browser cannot honour. The message is a clause that says why. */
public final class RefusedLiteralException extends Exception {
  private static final long serialVersionUID = 1;

  RefusedLiteralException(String reason) {
    super(reason);
  }
}
