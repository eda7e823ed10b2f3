package dev.bose.internal;

/** One thread's idle write buffers: a template inside another needs one of its own. */
public final class BufferPool {
  private static final int MAX_BUFFERS = 8;
  private static final int MAX_SIZE = 256 * 1024;

  private final byte[][] idle = new byte[MAX_BUFFERS][];
  private int count;

  public byte[] take() {
    return count == 0 ? new byte[1024] : idle[--count];
  }

  public void give(byte[] buffer) {
    if (buffer.length <= MAX_SIZE && count < MAX_BUFFERS) {
      idle[count++] = buffer;
    }
  }
}
