package app;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.math.*;
import java.time.*;
import java.util.*;

public final class Model {
  public static final String TEXT = "O'Brien \" &amp; </ScRiPt> <!--<script> \r\n \0 \u2028 \ud83d\ude00 \ud800 end";

  public record User(String name, String passwordHash) {}

  public record Point(int x, double y) {}

  public enum Size { SMALL, LARGE { @Override public String toString() { return "big"; } } }

  public sealed interface Shape {
    record Circle(double radius) implements Shape {}
    record Group(List<Shape> members) implements Shape {}
    enum Plain implements Shape { DOT }
  }

  public record Box<T>(T content) {}

  public record Everything(
      long big, double zero, float third, char letter, byte tiny, short small, Long boxed, Double nan,
      BigDecimal price, BigInteger huge, UUID id, LocalDate date, LocalTime time, LocalDateTime both,
      Instant instant, Duration duration, DayOfWeek day, Size size, Optional<Character> maybe,
      OptionalDouble ratio, Map<Size, List<Point>> points, TreeSet<String> sorted, Deque<Short> queue,
      Shape shape, Box<Set<Long>> box, String text) {}

  public static Everything everything() {
    return new Everything(
        9007199254740993L, -0.0, 1f / 3, 'x', (byte) -1, (short) 300, Long.MIN_VALUE, Double.NaN,
        new BigDecimal("1.10"), BigInteger.TEN.pow(30), new UUID(-1, 2), LocalDate.of(2024, 2, 29),
        LocalTime.of(23, 59, 59, 1), LocalDateTime.of(-5, 1, 1, 0, 0), Instant.ofEpochSecond(1_700_000_000, 5),
        Duration.ofMillis(-1500), DayOfWeek.SUNDAY, Size.LARGE, Optional.of('\''), OptionalDouble.of(1e21),
        Map.of(Size.SMALL, List.of(new Point(1, 2))), new TreeSet<>(Set.of("b", "a")), new LinkedList<>(List.of((short) 1)),
        new Shape.Group(List.of(new Shape.Circle(1), Shape.Plain.DOT)), new Box<>(Set.of(7L)), TEXT);
  }

  public static final class Parent {
    public final Set<Child> children = new HashSet<>();
    public final Thread unread = Thread.currentThread();
    public String name = "parent";
  }

  public record Child(int id, Parent parent) {}

  public static final class Cart {
    public final Signal<List<Integer>> prices = useSignal(new ArrayList<>(List.of(2, 3)));
    public final ReadSignal<Integer> total = computed$(() -> sum());

    int sum() {
      return prices.get().stream().mapToInt(price -> price).sum();
    }
  }

  public static <T> Html last(Signal<List<T>> items) {
    var shown = useSignal("");
    return html("""
        <button bose:on:click="shown.set(String.valueOf(items.get().get(items.get().size() - 1)))">go</button>
        <output>${shown}</output>
        """);
  }
}
