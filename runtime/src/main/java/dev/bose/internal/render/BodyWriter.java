package dev.bose.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds a {@link Body} from what is written to it and from runs that it only refers to. */
final class BodyWriter extends Bytes {
  /** A shorter run is cheaper to copy than to refer to. */
  static final int SHARED = 512;

  private static final byte[] STATE = Out.utf8(" bose:state='");

  private record Placed(int offset, Body.Run run) {}

  private final List<Placed> shared = new ArrayList<>();

  BodyWriter(byte[] buffer) {
    super(buffer);
  }

  /** Writes bytes that will never change. */
  void share(Body.Run run) {
    shared.add(new Placed(length, run));
  }

  /** Writes a {@code bose:state} attribute, unless {@code json} is empty. */
  void putState(StringBuilder json) {
    int count = json.length();
    if (count == 0) {
      return;
    }
    put(STATE);
    reserve(count);
    int plain = 0;
    for (; plain < count; plain++) {
      char c = json.charAt(plain);
      if (c >= 0x80 || c == '&' || c == '\'') {
        break;
      }
      buffer[length + plain] = (byte) c;
    }
    length += plain;
    if (plain < count) {
      put(json.substring(plain).replace("&", "&amp;").replace("'", "&#39;"));
    }
    putByte('\'');
  }

  Body finish() {
    byte[] own = Arrays.copyOf(buffer, length);
    List<Body.Run> runs = new ArrayList<>(2 * shared.size() + 1);
    int done = 0;
    for (Placed placed : shared) {
      if (placed.offset > done) {
        runs.add(new Body.Run(own, done, placed.offset - done));
      }
      runs.add(placed.run);
      done = placed.offset;
    }
    if (length > done) {
      runs.add(new Body.Run(own, done, length - done));
    }
    return new Body(runs);
  }
}
