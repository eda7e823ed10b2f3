package dev.bose.server.internal;

import dev.bose.internal.ControlFlow;

/** Asks for the 404 page. */
public final class PageNotFound extends ControlFlow {
  private static final long serialVersionUID = 1L;

  public PageNotFound() {
    super("Request.notFound()");
  }
}
