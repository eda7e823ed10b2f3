package dev.bose.testkit.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** A page's stream of Server-Sent Events, which keeps what arrives until the page reads it. */
public final class LiveStream {
  private static final long PATIENCE_SECONDS = 30;

  private final Http http;
  private final HttpRequest request;
  private final String cookies;
  private final Queue<String> lines = new ConcurrentLinkedQueue<>();
  private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
  private final CompletableFuture<Boolean> spoke = new CompletableFuture<>();
  private volatile int status;
  private volatile boolean ended;

  /** Returns once the server has first spoken, which it does when it follows all the signals. */
  LiveStream(Http http, HttpRequest request) {
    this.http = http;
    this.request = request;
    this.cookies = http.cookies();
    Lines reader = new Lines();
    var unused =
        http.start(
                request,
                response -> {
                  status = response.statusCode();
                  return HttpResponse.BodySubscribers.fromLineSubscriber(
                      reader, all -> true, UTF_8, "\n");
                })
            .whenComplete((response, failure) -> reader.onComplete());
    if (!spoke.completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS).join()) {
      close();
      throw new AssertionError("The live stream of " + request.uri() + " does not answer.");
    }
  }

  /**
   * Waits for all that the server has been asked to send so far.
   *
   * <p>One thread of the server feeds every stream, in order, so by the time that a new stream is
   * spoken to, earlier changes have been written to this one. It takes two, since the first one's
   * words may overtake changes that were queued behind them, or that this client has yet to read.
   */
  void catchUp() {
    if (!cookies.equals(http.cookies())) {
      // The server ends a stream whose session has changed, but at no time that could be awaited.
      close();
    }
    for (int i = 0; i < 2 && !ended; i++) {
      new LiveStream(http, request).close();
    }
  }

  public int status() {
    return status;
  }

  /** The next line with its end; null if there is none yet, and empty if there will be none. */
  public @Nullable String read() {
    boolean wasOver = ended;
    String line = lines.poll();
    return line != null ? line + "\n" : wasOver ? "" : null;
  }

  boolean isOver() {
    return ended;
  }

  public void close() {
    ended = true;
    var unused = subscription.thenAccept(Flow.Subscription::cancel);
  }

  private final class Lines implements Flow.Subscriber<String> {
    @Override
    public void onSubscribe(Flow.Subscription started) {
      subscription.complete(started);
      started.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(String line) {
      lines.add(line);
      spoke.complete(true);
    }

    @Override
    public void onError(Throwable failure) {
      onComplete();
    }

    @Override
    public void onComplete() {
      ended = true;
      spoke.complete(true);
    }
  }
}
