package dev.bose.internal.state;

import dev.bose.internal.RequestScope;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for the components of a record that are not sent, so that the browser can still tell
 * whether two records are equal. A fingerprint is keyed, so no guess can be tested against it.
 */
public final class Fingerprints {
  /** Attached to a request, it makes fingerprints agree across servers and restarts. */
  public static final class Key {
    private static final Key OF_THIS_PROCESS = new Key(randomBytes());

    private final SecretKeySpec secret;

    public Key(byte[] secret) {
      this.secret = new SecretKeySpec(secret, "HmacSHA256");
    }

    private static byte[] randomBytes() {
      byte[] bytes = new byte[32];
      new SecureRandom().nextBytes(bytes);
      return bytes;
    }
  }

  /** Six bytes: two records must also agree in all that is sent before a collision matters. */
  private static final int LENGTH = 6;

  private final Mac mac;
  private final IdentityHashMap<Object, String> known = new IdentityHashMap<>();

  Fingerprints() {
    RequestScope scope = RequestScope.current();
    Key key = scope == null ? null : scope.attachment(Key.class);
    try {
      mac = Mac.getInstance("HmacSHA256");
      mac.init((key == null ? Key.OF_THIS_PROCESS : key).secret);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every JDK has HmacSHA256", e);
    }
  }

  /**
   * Covers the components that are not sent, and those that are sent and cannot change. Without the
   * latter, the page would show which rows share a hidden value.
   */
  String of(Object record, Shape shape, boolean[] sent) {
    StringBuilder text = new StringBuilder(shape.reviver());
    for (int i = 0; i < sent.length; i++) {
      Object component = shape.read(record, i);
      if (!sent[i] || isImmutable(component)) {
        text.append(canonical(component, 0));
      }
    }
    return digest(text, LENGTH);
  }

  private static boolean isImmutable(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Integer
        || value instanceof Boolean
        || Scalars.encode(value) != null;
  }

  /** Text that is the same for equal values. */
  private String canonical(@Nullable Object value, int depth) {
    if (value instanceof String text) {
      return JsonText.quote(new StringBuilder(), text).toString();
    }
    if (value == null || isImmutable(value)) {
      return (value == null ? null : Objects.requireNonNullElse(Scalars.encode(value), value))
          + ";";
    }
    // The placeholder ends a cycle, on which the JVM's own equals would not end at all.
    String text = known.putIfAbsent(value, "^");
    if (text == null) {
      text = depth > Limits.DEPTH / 5 ? "^" : digest(contents(value, depth + 1), 12);
      known.put(value, text);
    }
    return text;
  }

  private String contents(Object value, int depth) {
    if (value instanceof Record) {
      Shape shape = Shape.of(value.getClass());
      StringBuilder text = new StringBuilder(shape.reviver());
      for (int i = 0; i < shape.size(); i++) {
        text.append(canonical(shape.read(value, i), depth));
      }
      return text.toString();
    }
    if (value instanceof Optional<?> optional) {
      return "?" + canonical(optional.orElse(null), depth);
    }
    if (value instanceof Map.Entry<?, ?> entry) {
      return canonical(entry.getKey(), depth) + canonical(entry.getValue(), depth);
    }
    // Another library's collection may be lazy, and load from a database when it is touched.
    if (value.getClass().getClassLoader() == null) {
      if (value instanceof List<?> list) {
        return list.stream().map(element -> canonical(element, depth)).toList().toString();
      } else if (value instanceof Set<?> set) {
        return unordered(set, depth);
      } else if (value instanceof Map<?, ?> map) {
        return "map"
            + unordered(map.entrySet().stream().map(AbstractMap.SimpleEntry::new).toList(), depth);
      }
    } else if (value instanceof Collection || value instanceof Map) {
      return "@" + System.identityHashCode(value);
    }
    return value.getClass().getName() + "@" + value.hashCode();
  }

  private String unordered(Collection<?> elements, int depth) {
    return "set" + elements.stream().map(element -> canonical(element, depth)).sorted().toList();
  }

  private String digest(CharSequence text, int length) {
    mac.update(ByteBuffer.wrap(text.toString().getBytes(StandardCharsets.UTF_8)));
    return Base64.getUrlEncoder().encodeToString(Arrays.copyOf(mac.doFinal(), length));
  }
}
