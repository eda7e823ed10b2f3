package dev.bose.server.internal.form;

/** Text that is not a value of its field. The message reads like those of Jakarta Validation. */
final class Mistyped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Mistyped(String message) {
    super(message, null, false, false);
  }
}
