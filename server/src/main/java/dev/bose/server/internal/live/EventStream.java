package dev.bose.server.internal.live;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.IteratingCallback;

/**
 * One open stream of Server-Sent Events. Writes never block, and it has no thread: while the reader
 * is slow, each signal's newest frame replaces the one that waits.
 */
final class EventStream extends IteratingCallback {
  /** Events cannot be merged, so a reader that falls this far behind is dropped. */
  private static final int MAX_WAITING_EVENTS = 256;

  private static final byte[] HEARTBEAT = ":\n\n".getBytes(StandardCharsets.UTF_8);

  @SuppressWarnings(
      "ArrayRecordComponent") // All streams share the one array, and never compare it.
  private record Waiting(int index, byte[] frame) {}

  private final Response response;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Map<Integer, Waiting> latest = new LinkedHashMap<>(2);
  private final ArrayDeque<Waiting> events = new ArrayDeque<>(0);
  private boolean beat;
  private boolean ending;

  EventStream(Response response) {
    this.response = response;
  }

  /** All of a frame but its index, which differs from stream to stream. */
  static byte[] frame(long version, String value) {
    return (",\"" + version + "\"," + value + "]\n\n").getBytes(StandardCharsets.UTF_8);
  }

  CompletableFuture<Boolean> ended() {
    return ended;
  }

  void sendLatest(int index, byte[] frame) {
    change(() -> latest.put(index, new Waiting(index, frame)));
  }

  void sendEvent(int index, byte[] frame) {
    change(
        () -> {
          ending |= events.size() == MAX_WAITING_EVENTS;
          events.add(new Waiting(index, frame));
        });
  }

  /** Keeps proxies from closing the stream, and finds out whether the reader has gone. */
  void heartbeat() {
    change(() -> beat = true);
  }

  void end() {
    change(() -> ending = true);
  }

  private void change(Runnable change) {
    synchronized (this) {
      if (ending || ended.isDone()) {
        return;
      }
      change.run();
    }
    iterate();
  }

  @Override
  protected Action process() {
    ByteBuffer next;
    synchronized (this) {
      if (ending) {
        return Action.SUCCEEDED;
      }
      Waiting waiting =
          latest.isEmpty() ? events.poll() : latest.remove(latest.keySet().iterator().next());
      if (waiting == null && !beat) {
        return Action.IDLE;
      }
      next = waiting == null ? ByteBuffer.wrap(HEARTBEAT) : bytes(waiting);
      beat = false;
    }
    response.write(false, next, this);
    return Action.SCHEDULED;
  }

  private static ByteBuffer bytes(Waiting waiting) {
    byte[] start = ("data: [" + waiting.index).getBytes(StandardCharsets.UTF_8);
    return ByteBuffer.allocate(start.length + waiting.frame.length)
        .put(start)
        .put(waiting.frame)
        .flip();
  }

  @Override
  protected void onCompleteSuccess() {
    ended.complete(true);
  }

  @Override
  protected void onCompleteFailure(Throwable cause) {
    ended.complete(false);
  }
}
