package dev.bose.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's place in a render. Entering a request makes a new frame, so nothing that an aborted
 * render left half-done can reach the next one.
 */
public final class Frame {
  private static final ThreadLocal<@Nullable Frame> CURRENT = new ThreadLocal<>();

  final @Nullable RequestScope scope;

  /** Collects the signals that the running live expression or computed signal reads. */
  public @Nullable List<Tracked> reads;

  /** Collects call site, value, call site, value for what the running live expression creates. */
  public @Nullable List<Object> owned;

  /** Effects waiting for the template whose place in the page they share. */
  public final List<Effect> effects = new ArrayList<>(0);

  /** The thread's write buffers, which outlive its frames. */
  public final BufferPool buffers;

  private long order;

  /** An effect, and the site of the method whose template takes it; 0 if none does. */
  public record Effect(int method, Closure closure) {}

  private Frame(@Nullable RequestScope scope, BufferPool buffers) {
    this.scope = scope;
    this.buffers = buffers;
  }

  /** A number greater than any that this frame gave before. */
  public long nextOrder() {
    return ++order;
  }

  public static Frame current() {
    Frame frame = CURRENT.get();
    if (frame == null) {
      frame = new Frame(null, new BufferPool());
      CURRENT.set(frame);
    }
    return frame;
  }

  public @Nullable RequestScope scope() {
    return scope;
  }

  /** Tells the running live expression or computed signal, if any, that it has read a signal. */
  public void noteRead(Tracked signal) {
    if (reads != null) {
      reads.add(signal);
    }
  }

  /** Notes a value that a re-run of the live expression in the browser must find again. */
  public <T> T own(int site, T value) {
    if (owned != null) {
      owned.add(site);
      owned.add(value);
    }
    return value;
  }

  static Frame enter(RequestScope scope) {
    Frame outer = current();
    CURRENT.set(new Frame(scope, outer.buffers));
    return outer;
  }

  static void restore(Frame outer) {
    CURRENT.set(outer);
  }
}
