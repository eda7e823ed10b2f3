package dev.bose.internal.state;

/** Says why a value cannot be sent, where its path is not known. */
final class Unsendable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Unsendable(String reason) {
    super(reason, null, false, false);
  }

  /** The error that the author sees. */
  static IllegalStateException at(String path, Object value, String reason) {
    return new IllegalStateException(
        "`%s` (%s) cannot be sent to the browser: %s"
            .formatted(path, value.getClass().getTypeName(), reason));
  }

  IllegalStateException at(String path, Object value) {
    return at(path, value, String.valueOf(getMessage()));
  }
}
