package dev.bose.server.internal.action;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bose.server.internal.security.Secrets;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the result of a form's post across the redirect. It travels in the receipt if it can. One
 * that is large, or is markup, waits in this server's memory.
 */
public final class Results {
  private static final int MAX_TEXT = 1500;
  private static final int MAX_WAITING = 256;
  private static final String WAITING = "@";

  private final Map<String, Object> waiting = new LinkedHashMap<>();

  String store(Object result, Type type) {
    try {
      String text = ReceiptCookie.Json.MAPPER.writeValueAsString(result);
      if (text.length() <= MAX_TEXT && result.equals(restore(text, type))) {
        return text;
      }
    } catch (IOException | RuntimeException unsuitable) {
      return keep(result);
    }
    return keep(result);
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
    if (stored.startsWith(WAITING)) {
      synchronized (this) {
        return waiting.remove(stored);
      }
    }
    try {
      ObjectMapper json = ReceiptCookie.Json.MAPPER;
      return json.readValue(stored, json.constructType(type));
    } catch (IOException otherBuild) {
      return null;
    }
  }
}
