package dev.bose.internal.render;

import dev.bose.Html;
import java.nio.charset.StandardCharsets;

/** Rendered UTF-8, and the parts in it that can be written only when the whole page is known. */
public final class Markup implements Html {
  static final Part[] NO_PARTS = {};
  static final int[] NO_OFFSETS = {};

  final byte[] bytes;

  /** Only the first {@link #partCount} are there. */
  final Part[] parts;

  final int partCount;

  /** Where in the bytes each part goes. */
  final int[] offsets;

  /** Whether a {@link LivePart} lies in it, at any depth. */
  final boolean live;

  Markup(byte[] bytes, Part[] parts, int partCount, int[] offsets, boolean live) {
    this.live = live;
    this.partCount = partCount;
    this.bytes = bytes;
    this.parts = parts;
    this.offsets = offsets;
  }

  public static Markup raw(String markup) {
    return new Markup(markup.getBytes(StandardCharsets.UTF_8), NO_PARTS, 0, NO_OFFSETS, false);
  }

  static Markup of(Html html) {
    if (html instanceof Markup markup) {
      return markup;
    }
    throw new IllegalArgumentException(
        html.getClass().getName() + " implements Html itself. Make Html with html() or raw().");
  }

  /** The markup as a fragment, for logs and tests. */
  @Override
  public String toString() {
    return new String(
        partCount == 0
            ? bytes
            : new Page(true, null).render(Document.settle(this)).body().toArray(),
        StandardCharsets.UTF_8);
  }
}
