package dev.bose.internal.render;

import dev.bose.ReadSignal;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The items of a {@code bose:for}, typed by overload. Null has none. */
public final class Loops {
  private Loops() {}

  public static <T> Iterable<T> over(@Nullable Iterable<T> items) {
    return items == null ? List.of() : items;
  }

  public static <T> Iterable<T> over(T @Nullable [] items) {
    return items == null ? List.of() : Arrays.asList(items);
  }

  public static Iterable<Integer> over(int @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Long> over(long @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Double> over(double @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Float> over(float @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Short> over(short @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Byte> over(byte @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Character> over(char @Nullable [] items) {
    return boxed(items);
  }

  public static Iterable<Boolean> over(boolean @Nullable [] items) {
    return boxed(items);
  }

  /** A signal's value; with the next overload, this makes a signal stand for its value. */
  public static <T> T read(ReadSignal<T> signal) {
    return signal.get();
  }

  public static <T extends @Nullable Object> T read(T value) {
    return value;
  }

  @SuppressWarnings("unchecked")
  private static <T> Iterable<T> boxed(@Nullable Object array) {
    return array == null
        ? List.of()
        : IntStream.range(0, Array.getLength(array))
            .mapToObj(i -> (T) Array.get(array, i))
            .toList();
  }
}
