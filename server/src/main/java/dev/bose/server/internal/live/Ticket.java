package dev.bose.server.internal.live;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.bose.server.internal.Exchange;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a later request needs to make a server signal again. Sealed and bound to the route, it
 * is also a page's permission to follow that signal.
 *
 * @param facts which fields the page reads, and what it calls their classes
 */
public record Ticket(
    String kind, String key, long timeToLive, String shape, String initial, List<String> facts) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static Ticket of(Followed signal, Collection<String> pageFacts) {
    Address address = signal.address;
    List<String> facts =
        pageFacts.stream()
            .filter(fact -> fact.startsWith("read:") || fact.startsWith("tag:"))
            .sorted()
            .toList();
    return new Ticket(
        address.kind().name(),
        address.key(),
        address.timeToLive(),
        Shapes.name(signal.shape),
        signal.initialText(),
        facts);
  }

  /** The text for an action's capture, if it is a server signal. */
  public static @Nullable String pack(Object capture) {
    return capture instanceof Followed signal ? of(signal, List.of()).text() : null;
  }

  /** The signal for a text from {@link #pack}. */
  public static Object unpack(String text, Exchange exchange) {
    Ticket ticket = parse(text.getBytes(StandardCharsets.UTF_8));
    @SuppressWarnings("unchecked") // The action declared the same type.
    Shape<Object> shape = (Shape<Object>) ticket.shape(exchange);
    if (shape == null) {
      throw new IllegalArgumentException("The type of " + ticket.key + " has changed");
    }
    Address address = ticket.address();
    return address.kind() == Address.Kind.EVENTS
        ? new Events<>(address, shape)
        : signal(ticket, shape);
  }

  @SuppressWarnings("NullAway") // A signal may start as null.
  private static Object signal(Ticket ticket, Shape<Object> shape) {
    Address address = ticket.address();
    return new ServerSignal<>(
        address,
        shape,
        Hub.current().json().read(ticket.initial, Shapes.type(shape), address.toString()));
  }

  Address address() {
    return new Address(Address.Kind.valueOf(kind), key, timeToLive);
  }

  @Nullable Shape<?> shape(Exchange exchange) {
    return Shapes.find(shape, exchange.actions().classLoader());
  }

  String seal(Exchange exchange) {
    return exchange
        .site()
        .secrets()
        .sealer()
        .seal(exchange.purpose("live"), text().getBytes(StandardCharsets.UTF_8));
  }

  /** Null unless this server sealed the text for this route. */
  static @Nullable Ticket open(Exchange exchange, String sealed) {
    byte[] message = exchange.site().secrets().sealer().open(exchange.purpose("live"), sealed);
    return message == null ? null : parse(message);
  }

  private String text() {
    try {
      return JSON.writeValueAsString(this);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Ticket parse(byte[] message) {
    try {
      return JSON.readValue(message, Ticket.class);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
