package dev.bose.server.internal.action;

import dev.bose.internal.action.LiftedFunction;
import dev.bose.internal.action.ActionProvider;
import dev.bose.internal.action.ServerFunction;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/** An app's actions, loaded at the first post so that start-up initialises no page's class. */
public final class Functions {
  private final ClassLoader loader;
  private volatile @Nullable Map<String, ServerFunction> byId;

  public Functions(ClassLoader loader) {
    this.loader = loader;
  }

  ClassLoader loader() {
    return loader;
  }

  @Nullable ServerFunction find(String id) {
    Map<String, ServerFunction> known = byId;
    if (known == null) {
      known = new HashMap<>();
      for (ActionProvider provider : ServiceLoader.load(ActionProvider.class, loader)) {
        known.putAll(provider.functions());
      }
      byId = known;
    }
    return known.containsKey(id) ? known.get(id) : LiftedFunction.find(id, loader);
  }
}
