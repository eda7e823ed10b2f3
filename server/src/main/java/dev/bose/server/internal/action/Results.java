package dev.bose.server.internal.action;

import dev.bose.internal.action.Forms;
import dev.bose.server.internal.Site;
import dev.bose.server.internal.security.Secrets;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the result of a form's post across the redirect. It travels in the receipt if it can. One
 * that is large, or is not plain data, waits in this server's memory.
 */
public final class Results {
  private static final int MAX_WAITING = 256;
  private static final String WAITING = "@";

  private final ClassLoader loader;
  private final Map<String, Object> waiting = new LinkedHashMap<>();

  public static Results of(Site site) {
    return site.part(Results.class, Results::new);
  }

  public Results(ClassLoader loader) {
    this.loader = loader;
  }

  String store(Object result, Type type) {
    String text = Forms.writeResult(result, type);
    return text != null && result.equals(restore(text, type)) ? text : keep(result);
  }

  synchronized String keep(Object result) {
    if (waiting.size() == MAX_WAITING) {
      waiting.remove(waiting.keySet().iterator().next());
    }
    String key = WAITING + Secrets.random(12);
    waiting.put(key, result);
    return key;
  }

  /** Null if the result was left with another server. */
  @Nullable Object restore(String stored, Type type) {
    if (!stored.startsWith(WAITING)) {
      return Forms.readResult(stored, type, loader);
    }
    synchronized (this) {
      return waiting.remove(stored);
    }
  }
}
