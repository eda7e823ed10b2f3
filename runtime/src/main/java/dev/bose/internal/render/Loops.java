package dev.bose.internal.render;

import dev.bose.ReadSignal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The items of a {@code bose:for}, typed by overload. Null has none. */
public final class Loops {
  private Loops() {}

  @SuppressWarnings("unchecked") // It is only read.
  public static <T> Iterable<T> over(@Nullable Iterable<? extends T> items) {
    return items == null ? List.of() : (Iterable<T>) items;
  }

  public static <T> Iterable<T> over(T @Nullable [] items) {
    return items == null ? List.of() : Arrays.asList(items);
  }

  public static Iterable<Integer> over(int @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Long> over(long @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Double> over(double @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Float> over(float @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Short> over(short @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Byte> over(byte @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Character> over(char @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  public static Iterable<Boolean> over(boolean @Nullable [] items) {
    return items == null ? List.of() : boxed(items.length, i -> items[i]);
  }

  /** A signal's value; with the next overload, this makes a signal stand for its value. */
  public static <T> T read(ReadSignal<T> signal) {
    return signal.get();
  }

  public static <T extends @Nullable Object> T read(T value) {
    return value;
  }

  private static <T> Iterable<T> boxed(int length, IntFunction<T> item) {
    List<T> items = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      items.add(item.apply(i));
    }
    return items;
  }
}
