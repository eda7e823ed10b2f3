package dev.bose.server.internal.action;

import dev.bose.internal.action.LiftedFunction;
import dev.bose.internal.action.ServerFunction;
import dev.bose.server.internal.Site;
import org.jspecify.annotations.Nullable;

/** An app's actions. An id names its class, and is only ever read from a token that has opened. */
public record Functions(ClassLoader loader) {
  public static Functions of(Site site) {
    return site.part(Functions.class, Functions::new);
  }

  @Nullable ServerFunction find(String id) {
    return LiftedFunction.find(id, loader);
  }
}
