package dev.bose.server.internal.action;

import dev.bose.internal.action.LiftedFunction;
import dev.bose.internal.action.ServerFunction;
import org.jspecify.annotations.Nullable;

/** An app's actions. An id names its class, and is only ever read from a token that has opened. */
public record Functions(ClassLoader loader) {
  @Nullable ServerFunction find(String id) {
    return LiftedFunction.find(id, loader);
  }
}
