package dev.bose.server.internal.live;

import dev.bose.Signal;
import dev.bose.server.Broadcast;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A broadcast. It is also a Signal, which is how the state table knows that bindings follow it. */
final class Events<T> extends Followed implements Broadcast<T>, Signal<@Nullable T> {
  Events(Address address, Shape<T> shape) {
    super(address, shape);
  }

  @Override
  public void send(T event) {
    Hub hub = Hub.current();
    String text = hub.json().write(event, Shapes.type(shape), address.toString());
    hub.store().publish(Objects.requireNonNull(address.storeKey(null)), text);
  }

  @Override
  String initialText() {
    return "";
  }

  @Override
  long version() {
    return 0;
  }

  @Override
  public @Nullable T get() {
    return null;
  }

  @Override
  public @Nullable T peek() {
    return null;
  }

  @Override
  public void set(@Nullable T value) {
    throw notWritable();
  }

  @Override
  public void update(UnaryOperator<@Nullable T> change) {
    throw notWritable();
  }

  @Override
  public void mutate(Consumer<@Nullable T> change) {
    throw notWritable();
  }

  private static UnsupportedOperationException notWritable() {
    return new UnsupportedOperationException("A broadcast has no value to write. Call send().");
  }
}
