package dev.bose.server.internal.live;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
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

  /** Says, perhaps later and on another thread, whether the reader may still be written to. */
  @FunctionalInterface
  interface Gate {
    Gate OPEN = verdict -> verdict.accept(true);

    void ask(Consumer<Boolean> verdict);
  }

  private final Response response;
  private final Gate gate;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private final Map<Integer, Waiting> latest = new LinkedHashMap<>(2);
  private final ArrayDeque<Waiting> events = new ArrayDeque<>(0);
  private boolean beat;
  private boolean ending;

  EventStream(Response response, Gate gate) {
    this.gate = gate;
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
    List<Waiting> due;
    synchronized (this) {
      if (ending) {
        return Action.SUCCEEDED;
      }
      if (latest.isEmpty() && events.isEmpty() && !beat) {
        return Action.IDLE;
      }
      due = new ArrayList<>(latest.values());
      due.addAll(events);
      latest.clear();
      events.clear();
      beat = false;
    }
    // Asked only now, so that no yes covers a frame that is newer than it.
    gate.ask(
        open -> {
          if (open) {
            response.write(false, bytes(due), this);
          } else {
            end();
            succeeded();
          }
        });
    return Action.SCHEDULED;
  }

  private static ByteBuffer bytes(List<Waiting> due) {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream(due.stream().mapToInt(each -> each.frame.length + 12).sum());
    for (Waiting waiting : due) {
      out.writeBytes(("data: [" + waiting.index).getBytes(StandardCharsets.UTF_8));
      out.writeBytes(waiting.frame);
    }
    return ByteBuffer.wrap(due.isEmpty() ? HEARTBEAT : out.toByteArray());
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
