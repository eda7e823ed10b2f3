package dev.bose.internal;

import dev.bose.internal.signal.Tracked;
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

  /** Effects waiting for the next template, whose place in the page they share. */
  public final List<Closure> effects = new ArrayList<>(0);

  /** A write buffer that no template is using. */
  public byte @Nullable [] spare;

  private Frame(@Nullable RequestScope scope) {
    this.scope = scope;
  }

  public static Frame current() {
    Frame frame = CURRENT.get();
    if (frame == null) {
      frame = new Frame(null);
      CURRENT.set(frame);
    }
    return frame;
  }

  public @Nullable RequestScope scope() {
    return scope;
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
    CURRENT.set(new Frame(scope));
    return outer;
  }

  static void restore(Frame outer) {
    CURRENT.set(outer);
  }
}
