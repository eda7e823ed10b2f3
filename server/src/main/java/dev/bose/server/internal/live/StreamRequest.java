package dev.bose.server.internal.live;

import dev.bose.internal.action.Actions;
import dev.bose.internal.state.Fingerprints;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.LateGuards;
import io.javalin.http.Context;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jetty.ee10.servlet.ServletContextRequest;
import org.jspecify.annotations.Nullable;

/** A page's request to follow its signals: a line for each, with its version and its ticket. */
public final class StreamRequest {
  private record Wanted(View view, long version) {}

  private final Exchange exchange;
  private final List<Wanted> wanted;

  private StreamRequest(Exchange exchange, List<Wanted> wanted) {
    this.exchange = exchange;
    this.wanted = wanted;
  }

  /** Null unless this server issued every ticket for this route, and still has its type. */
  public static @Nullable StreamRequest read(Exchange exchange, String body) {
    List<Wanted> wanted = new ArrayList<>();
    String route = exchange.purpose("live");
    for (String line : body.split("\n", -1)) {
      String[] parts = line.split(" ", 2);
      Ticket ticket =
          parts.length == 2 && parts[0].matches("\\d{1,18}")
              ? Ticket.open(exchange, parts[1])
              : null;
      Shape<?> shape = ticket == null ? null : ticket.shape(exchange);
      if (ticket == null || shape == null) {
        return null;
      }
      wanted.add(new Wanted(new View(ticket, Shapes.type(shape), route), Long.parseLong(parts[0])));
    }
    return new StreamRequest(exchange, wanted);
  }

  /** Answers with a stream that stays open. The guards must have passed. */
  public void open() throws IOException {
    boolean personal =
        wanted.stream()
            .anyMatch(each -> each.view.ticket().address().kind() == Address.Kind.SESSION);
    Sessions session = personal ? Sessions.of(exchange) : null;
    Actions.shareFingerprints(exchange.actions());
    Context context = exchange.context();
    context.res().setContentType("text/event-stream;charset=utf-8");
    context.header("Cache-Control", "no-store, no-transform");
    // Without this, nginx holds events back until its buffer is full.
    context.header("X-Accel-Buffering", "no");
    context.res().flushBuffer();
    EventStream stream =
        new EventStream(
            ServletContextRequest.getServletContextRequest(context.req())
                .getServletChannel()
                .getResponse(),
            gate());
    context.future(
        () -> {
          AsyncContext async = context.req().getAsyncContext();
          async.setTimeout(0);
          Completion completion = new Completion(stream);
          async.addListener(completion);
          Fanout fanout = Hub.of(exchange).fanout();
          subscribe(fanout, stream, session);
          return stream
              .ended()
              .thenRun(() -> fanout.remove(stream))
              .thenCompose(unused -> completion.forJavalin());
        });
  }

  private EventStream.Gate gate() {
    if (!LateGuards.exist(exchange)) {
      return EventStream.Gate.OPEN;
    }
    Hub hub = Hub.of(exchange);
    return verdict ->
        hub.guards()
            .execute(
                () -> {
                  Exchange detached = LateGuards.detach(exchange);
                  detached.scope().attach(Hub.class, hub);
                  verdict.accept(LateGuards.pass(detached));
                });
  }

  /**
   * Jetty ends a request by itself when its connection fails, and Javalin must then leave it alone.
   */
  private static final class Completion implements AsyncListener {
    private final EventStream stream;
    private volatile boolean gone;

    Completion(EventStream stream) {
      this.stream = stream;
    }

    CompletableFuture<Boolean> forJavalin() {
      return gone ? new CompletableFuture<>() : CompletableFuture.completedFuture(true);
    }

    @Override
    public void onComplete(AsyncEvent event) {
      gone = true;
      stream.end();
    }

    @Override
    public void onError(AsyncEvent event) {
      onComplete(event);
    }

    @Override
    public void onTimeout(AsyncEvent event) {}

    @Override
    public void onStartAsync(AsyncEvent event) {}
  }

  private void subscribe(Fanout fanout, EventStream stream, @Nullable Sessions session) {
    Fingerprints.Key fingerprints =
        Objects.requireNonNull(exchange.scope().attachment(Fingerprints.Key.class));
    String id = session == null ? null : session.id();
    fanout.add(stream);
    if (session != null && id != null) {
      fanout.guard(Sessions.passKey(id), stream, session.pass());
    }
    for (int i = 0; i < wanted.size(); i++) {
      View view = wanted.get(i).view;
      // A visitor whose session has ended follows a key that nobody can write, and so sees the
      // default.
      String key = Objects.requireNonNullElse(view.ticket().address().storeKey(id), "nobody");
      fanout.follow(
          key, view, fingerprints, new Fanout.Subscription(stream, i, wanted.get(i).version));
    }
    fanout.confirm(stream);
  }
}
