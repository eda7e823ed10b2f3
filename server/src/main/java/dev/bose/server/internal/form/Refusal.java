package dev.bose.server.internal.form;

import dev.bose.internal.ControlFlow;
import io.javalin.http.HttpStatus;

/** Turns a request away before its action runs. The message is for the visitor. */
public final class Refusal extends ControlFlow {
  private static final long serialVersionUID = 1L;

  private final HttpStatus status;

  public Refusal(HttpStatus status, String message) {
    super(message);
    this.status = status;
  }

  /** Status 400; {@code reason} completes "The request cannot be read:". */
  public static Refusal malformed(String reason) {
    return new Refusal(HttpStatus.BAD_REQUEST, "The request cannot be read: " + reason + ".");
  }

  /** Status 413. */
  public static Refusal tooLarge(long limit) {
    String size = limit % 1_000_000 == 0 ? limit / 1_000_000 + " MB" : limit + " bytes";
    return new Refusal(
        HttpStatus.CONTENT_TOO_LARGE, "That is too large: the limit is " + size + ".");
  }

  public HttpStatus status() {
    return status;
  }
}
