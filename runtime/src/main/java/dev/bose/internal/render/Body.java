package dev.bose.internal.render;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.Checksum;

/**
 * The bytes of a response, as runs of arrays that never change. A long stretch of a template's
 * output is one of the runs, so it reaches the socket without another copy.
 */
public final class Body {
  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared.
  record Run(byte[] bytes, int from, int count) {}

  private final List<Run> runs;
  private final int length;

  Body(List<Run> runs) {
    int total = 0;
    for (Run run : runs) {
      total = Math.addExact(total, run.count);
    }
    this.runs = runs;
    this.length = total;
  }

  public static Body of(byte[] bytes) {
    return new Body(List.of(new Run(bytes, 0, bytes.length)));
  }

  public int length() {
    return length;
  }

  public void writeTo(OutputStream out) throws IOException {
    for (Run run : runs) {
      out.write(run.bytes, run.from, run.count);
    }
  }

  public void addTo(Checksum checksum) {
    for (Run run : runs) {
      checksum.update(run.bytes, run.from, run.count);
    }
  }

  /** A copy in one array. */
  public byte[] toArray() {
    byte[] all = new byte[length];
    new Reader().read(all, 0, length);
    return all;
  }

  /** A stream that fills each read as far as it can, and that {@code reset} takes to its start. */
  public InputStream stream() {
    return new Reader();
  }

  private final class Reader extends InputStream {
    private int run;
    private int inRun;
    private int done;

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] to, int start, int wanted) {
      int total = Math.min(wanted, available());
      for (int at = start; at < start + total; ) {
        Run current = runs.get(run);
        int count = Math.min(start + total - at, current.count - inRun);
        System.arraycopy(current.bytes, current.from + inRun, to, at, count);
        at += count;
        inRun += count;
        if (inRun == current.count) {
          run++;
          inRun = 0;
        }
      }
      done += total;
      return total == 0 && wanted > 0 ? -1 : total;
    }

    @Override
    public int available() {
      return length - done;
    }

    @Override
    public void reset() {
      run = 0;
      inRun = 0;
      done = 0;
    }
  }
}
