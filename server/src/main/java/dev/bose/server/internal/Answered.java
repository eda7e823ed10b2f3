package dev.bose.server.internal;

import dev.bose.internal.ControlFlow;

/** Stops work on a request that a guard or a page has answered through Javalin's context. */
public final class Answered extends ControlFlow {
  private static final long serialVersionUID = 1L;

  public Answered() {
    super("The request is answered");
  }
}
