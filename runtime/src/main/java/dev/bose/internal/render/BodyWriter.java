package dev.bose.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Builds a {@link Body} from what is written to it and from runs that it only refers to. */
final class BodyWriter extends Bytes {
  /** A shorter run is cheaper to copy than to refer to. */
  static final int SHARED = 512;

  private static final byte[] STATE = Out.utf8(" bose:state='");

  private final List<Body.Run> runs = new ArrayList<>();

  BodyWriter(byte[] buffer) {
    super(buffer);
  }

  /** Writes bytes that will never change. */
  void share(Body.Run run) {
    endRun();
    runs.add(run);
  }

  /** Moves what has been written out of the buffer. */
  void endRun() {
    if (length > 0) {
      runs.add(new Body.Run(Arrays.copyOf(buffer, length), 0, length));
      length = 0;
    }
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
    endRun();
    return new Body(runs);
  }
}
