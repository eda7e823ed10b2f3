package dev.bose.compiler.internal.capture;

import dev.bose.internal.render.Escape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded values of every library type that can be sent, with many at the edges. */
final class RandomValues {
  private static final String[] PIECES = {
    "a",
    "'",
    "\"",
    "&amp;",
    "</ScRiPt>",
    "<!--",
    "\r\n",
    "\0",
    "\u2028",
    "\u0085",
    "\ud83d\ude00",
    "\ud800",
    "\udc00",
    "\\",
    "\uffff",
    "long enough to be sent once however often it occurs"
  };

  private final Random random;

  RandomValues(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  /** The class that the browser should have, and the contents. */
  static String describe(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> describe(entry.getKey()) + "=" + describe(entry.getValue()))
          .collect(Collectors.joining(",", "{", "}"));
    } else if (value instanceof Collection<?> items) {
      return items.stream()
          .map(RandomValues::describe)
          .collect(Collectors.joining(",", type(value) + "[", "]"));
    } else if (value instanceof Object[] items) {
      return Stream.of(items)
          .map(RandomValues::describe)
          .collect(Collectors.joining(",", "Array[", "]"));
    } else if (value instanceof Optional<?> optional) {
      return "?" + describe(optional.orElse(null));
    }
    return value == null ? "null" : type(value) + " " + Escape.text(value);
  }

  private static String type(Object value) {
    return switch (value.getClass().getName().replaceFirst(".*\\.", "")) {
      case "String" -> "string";
      case "Integer" -> "number";
      case "Long" -> "bigint";
      case "Boolean" -> "boolean";
      case "OptionalInt", "OptionalLong" -> "JPrimitiveOptional";
      case "ZoneRegion" -> "JZoneId";
      case "Arrays$ArrayList" -> "JFixedList";
      case "ImmutableCollections$ListN" -> "JImmutableList";
      default -> "J" + value.getClass().getSimpleName();
    };
  }

  @SuppressWarnings("JdkObsolete") // A LinkedList is one of the types under test.
  Object any(int depth) {
    if (depth == 0 || random.nextInt(4) == 0) {
      return random.nextInt(12) == 0 ? null : scalar();
    }
    List<Object> items = several(() -> any(depth - 1));
    if (!items.isEmpty() && random.nextBoolean()) {
      items.add(items.get(0));
    }
    return switch (random.nextInt(13)) {
      case 0 -> new LinkedList<>(items);
      case 1 -> items.stream().toList();
      case 2 -> Arrays.asList(items.toArray());
      case 3 -> items.toArray();
      case 4 -> Optional.ofNullable(any(depth - 1));
      case 5 -> new ArrayDeque<>(several(this::scalar));
      case 6 -> new LinkedHashSet<>(several(this::scalar));
      case 7 ->
          sorted(new TreeSet<>(random.nextBoolean() ? null : Comparator.<Long>reverseOrder()));
      case 8 ->
          sorted(
              new PriorityQueue<>(random.nextBoolean() ? null : Comparator.<Long>reverseOrder()));
      case 9 -> map(new LinkedHashMap<>(), this::scalar, items);
      case 10 -> map(new TreeMap<>(), this::string, items);
      case 11 -> new CopyOnWriteArrayList<>(items);
      default -> items;
    };
  }

  private Collection<Long> sorted(Collection<Long> empty) {
    empty.addAll(several(this::whole));
    return empty;
  }

  private static Map<Object, Object> map(
      Map<Object, Object> map, Supplier<Object> keys, List<Object> values) {
    values.forEach(value -> map.put(keys.get(), value));
    return map;
  }

  private <T> List<T> several(Supplier<T> next) {
    return Stream.generate(next)
        .limit(random.nextInt(5))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @SuppressWarnings("UnnecessaryStringBuilder") // So is a StringBuilder.
  private Object scalar() {
    return switch (random.nextInt(28)) {
      case 0 -> (int) whole();
      case 1 -> whole();
      case 2 -> random.nextBoolean();
      case 3 -> fraction();
      case 4 -> (float) fraction();
      case 5 -> (short) whole();
      case 6 -> (byte) whole();
      case 7 -> (string() + "x").charAt(0);
      case 8 -> BigInteger.valueOf(whole()).pow(3);
      case 9 -> BigDecimal.valueOf(whole(), random.nextInt(60) - 30);
      case 10 -> new UUID(whole(), whole());
      case 11 -> date();
      case 12 -> time();
      case 13 -> date().atTime(time());
      case 14 ->
          Instant.ofEpochSecond(whole() % Instant.MAX.getEpochSecond(), random.nextInt(1000));
      case 15 -> Duration.ofSeconds(whole(), random.nextInt(1_000_000_000));
      case 16 -> Period.of((int) whole(), (int) whole(), (int) whole());
      case 17 -> YearMonth.from(date());
      case 18 -> pick(DayOfWeek.SUNDAY, Month.MAY, RoundingMode.HALF_EVEN);
      case 19 -> pick(OptionalInt.empty(), OptionalInt.of(0), OptionalLong.of(whole()));
      case 20 -> new StringBuilder(string());
      case 21 ->
          pick(
              Year.from(date()),
              MonthDay.from(date()),
              ChronoUnit.HALF_DAYS,
              TimeUnit.DAYS,
              zone());
      case 22 ->
          pick(
              date().atTime(time()).atZone(zone()), date().atTime(time()).atOffset(ZoneOffset.MIN));
      case 23 ->
          pick(MathContext.DECIMAL32, Currency.getInstance("EUR"), Locale.FRANCE, Locale.ROOT);
      case 24 -> pick(Pattern.compile("a/(?i)\\d+"), BitSet.valueOf(new long[] {whole()}));
      default -> string();
    };
  }

  private long whole() {
    long any = random.nextLong() >> random.nextInt(64);
    return (Long) pick(0L, Long.MIN_VALUE, Long.MAX_VALUE, (1L << 53) + 1, any, any, any);
  }

  private double fraction() {
    double any = Double.longBitsToDouble(random.nextLong());
    return (Double) pick(-0.0, Double.NaN, Double.NEGATIVE_INFINITY, 0.1, any, any, any);
  }

  private String string() {
    return String.join("", several(() -> PIECES[random.nextInt(PIECES.length)]));
  }

  private LocalDate date() {
    return LocalDate.ofEpochDay(whole() % LocalDate.MAX.toEpochDay());
  }

  private ZoneId zone() {
    return ZoneId.of((String) pick("Z", "-03:30:01", "UTC+02:00", "Asia/Kolkata"));
  }

  private LocalTime time() {
    return LocalTime.ofNanoOfDay(Math.floorMod(whole(), 86_400_000_000_000L));
  }

  private Object pick(Object... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
