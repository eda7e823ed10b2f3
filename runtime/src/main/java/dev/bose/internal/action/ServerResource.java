package dev.bose.internal.action;

import dev.bose.ReadSignal;
import dev.bose.Resource;
import dev.bose.internal.Closure;
import dev.bose.internal.ControlFlow;
import dev.bose.internal.Frame;
import dev.bose.internal.Sendable;
import dev.bose.internal.Tracked;
import dev.bose.internal.signal.ComputedSignal;
import dev.bose.internal.signal.ValueSignal;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A resource's first value. In the browser, an effect fetches the later ones. */
final class ServerResource<T extends @Nullable Object> implements Resource<T>, Sendable {
  private final ValueSignal<@Nullable T> value = new ValueSignal<@Nullable T>(null, null);
  private final ValueSignal<Boolean> pending = new ValueSignal<>(false, null);
  private final ValueSignal<@Nullable String> error = new ValueSignal<@Nullable String>(null, null);

  /** What the browser gets as the value: {@code false} stands for the markup that it shows. */
  private final Object sent;

  private ServerResource(boolean onlyShown) {
    sent = onlyShown ? new ValueSignal<>(false, null) : value;
  }

  static <T extends @Nullable Object> Resource<T> load(
      Closure fetcher, boolean onlyShown, Supplier<T> body) {
    ServerResource<T> resource = new ServerResource<>(onlyShown);
    String inherited = failureAmong(fetcher);
    if (inherited == null) {
      resource.run(body);
    } else {
      resource.error.set(inherited);
    }
    return resource;
  }

  private void run(Supplier<T> body) {
    // What the body reads concerns the resource, not the live expression that is making it.
    Frame frame = Frame.current();
    List<Tracked> outer = frame.reads;
    frame.reads = null;
    try {
      value.set(body.get());
    } catch (ControlFlow intended) {
      throw intended;
    } catch (RuntimeException failure) {
      error.set(ActionHost.current().explain(failure).getMessage());
    } finally {
      frame.reads = outer;
    }
  }

  /** The error of a resource that is captured, directly or by a computed signal. */
  private static @Nullable String failureAmong(Closure closure) {
    for (Object capture : closure.captures()) {
      String failure = null;
      if (capture instanceof ServerResource<?> source) {
        failure = source.error.peek();
      } else if (capture instanceof ComputedSignal<?> computed) {
        failure = failureAmong(computed.closure());
      }
      if (failure != null) {
        return failure;
      }
    }
    return null;
  }

  @Override
  @SuppressWarnings("NullAway") // Resource says when the value is null.
  public T get() {
    return value.get();
  }

  @Override
  @SuppressWarnings("NullAway") // Resource says when the value is null.
  public T peek() {
    return value.peek();
  }

  @Override
  public ReadSignal<Boolean> pending() {
    return pending;
  }

  @Override
  public ReadSignal<@Nullable String> error() {
    return error;
  }

  @Override
  public String reviver() {
    return "resourceFromState";
  }

  @Override
  public List<Object> arguments() {
    return List.of(sent, pending, error);
  }

  @Override
  public String toString() {
    return value.toString();
  }
}
