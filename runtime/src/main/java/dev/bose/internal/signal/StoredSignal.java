package dev.bose.internal.signal;

import dev.bose.Browser;
import dev.bose.Signal;
import dev.bose.internal.Closure;
import dev.bose.internal.Resumable;
import dev.bose.internal.Sendable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The server's side of {@code useStored}: the value to render until the browser has read its own.
 */
public final class StoredSignal<T extends @Nullable Object> extends ValueSignal<T>
    implements Sendable {
  /** How the browser finds stored signals in the state without reviving everything. */
  private static final String MARK = "bose:stored";

  private record Form(Closure closure) implements Resumable {}

  private final Form form;
  private final String key;
  private final Browser.Storage storage;

  private StoredSignal(Closure form, T initial, String key, Browser.Storage storage) {
    super(initial, null);
    this.form = new Form(form);
    this.key = Objects.requireNonNull(key, "The key of useStored is null");
    this.storage = storage;
  }

  /** {@code form} gives the browser's way of storing a {@code T}. */
  public static <T extends @Nullable Object> Signal<T> of(Closure form, T initial, String key) {
    return of(form, initial, key, Browser.Storage.LOCAL);
  }

  public static <T extends @Nullable Object> Signal<T> of(
      Closure form, T initial, String key, Browser.Storage storage) {
    return new StoredSignal<>(form, initial, key, storage);
  }

  @Override
  public String reviver() {
    return "storedFromState";
  }

  @Override
  public List<? extends @Nullable Object> arguments() {
    return Arrays.<@Nullable Object>asList(MARK, peek(), key, storage.name(), form);
  }
}
