package dev.bose.server.internal.live;

import dev.bose.internal.Closure;
import dev.bose.internal.Resumable;
import dev.bose.internal.Sendable;
import dev.bose.internal.action.Actions;
import dev.bose.internal.state.LateText;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Tooling;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something on the server that a page can follow. Sending it to a page is what permits that. */
abstract class Followed implements Sendable {
  /** Tells the browser to revive the value as the page loads. */
  private static final String MARK = "bose:live";

  private record Needs(Closure closure) implements Resumable {}

  final Address address;
  final Shape<?> shape;

  Followed(Address address, Shape<?> shape) {
    this.address = address;
    this.shape = shape;
  }

  /** The stored form of the value to show while the store has none. */
  abstract String initialText();

  abstract long version();

  public abstract @Nullable Object peek();

  @Override
  public String reviver() {
    return "liveFromState";
  }

  @Override
  public List<? extends @Nullable Object> arguments() {
    Exchange exchange = Exchange.current(address.toString());
    Tooling.installed().needsServer("it follows a signal on the server");
    Actions.shareFingerprints(exchange.actions());
    if (address.kind() == Address.Kind.SESSION) {
      // All of a visitor's tabs must follow the same session, even before anything is written to
      // it.
      Sessions.of(exchange).require();
    }
    LateText ticket = facts -> Ticket.of(this, facts.all()).seal(exchange);
    return Arrays.<@Nullable Object>asList(
        MARK,
        peek(),
        Long.toString(version()),
        exchange.actions().url(),
        ticket,
        new Needs(new Closure(shape.code$(), new Object[0])));
  }
}
