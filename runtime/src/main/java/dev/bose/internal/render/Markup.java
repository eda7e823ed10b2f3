package dev.bose.internal.render;

import dev.bose.Html;
import java.nio.charset.StandardCharsets;

/** Rendered UTF-8. */
public final class Markup implements Html {
  final byte[] bytes;

  Markup(byte[] bytes) {
    this.bytes = bytes;
  }

  public static Markup raw(String markup) {
    return new Markup(markup.getBytes(StandardCharsets.UTF_8));
  }
}
