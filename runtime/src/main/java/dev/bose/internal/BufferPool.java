package dev.bose.internal;

import java.util.ArrayDeque;

/** One thread's idle write buffers: a template inside another needs one of its own. */
public final class BufferPool {
  private static final int MAX_BUFFERS = 8;
  private static final int MAX_SIZE = 256 * 1024;

  private final ArrayDeque<byte[]> idle = new ArrayDeque<>(MAX_BUFFERS);

  public byte[] take() {
    byte[] buffer = idle.pollLast();
    return buffer == null ? new byte[1024] : buffer;
  }

  public void give(byte[] buffer) {
    if (buffer.length <= MAX_SIZE && idle.size() < MAX_BUFFERS) {
      idle.addLast(buffer);
    }
  }
}
