package app;

import java.math.*;
import java.time.*;
import java.time.temporal.ChronoUnit;
import java.util.*;
import java.util.concurrent.*;
import java.util.regex.Pattern;

/** Values whose behaviour, more than their text, must survive the way to the browser and back. */
public record Settings(
    ChronoUnit unit, MathContext context, List<Pattern> patterns, Random random, Locale locale,
    Currency currency, Year year, MonthDay day, Optional<ZonedDateTime> zoned, OffsetDateTime offset,
    ZoneId zone, NavigableSet<Integer> reversed, SortedMap<String, Integer> caseless,
    PriorityQueue<Long> largest, Stack<Character> stack, ConcurrentHashMap<String, Double> shared) {

  public static Settings sample() {
    var random = new Random(5);
    random.nextGaussian();
    var caseless = new TreeMap<String, Integer>(String.CASE_INSENSITIVE_ORDER);
    caseless.putAll(Map.of("a", 1, "B", 2));
    var largest = new PriorityQueue<Long>(Comparator.reverseOrder());
    largest.addAll(List.of(1L, 3L, 2L));
    var stack = new Stack<Character>();
    stack.push('s');
    var paris = ZoneId.of("Europe/Paris");
    return new Settings(
        ChronoUnit.WEEKS, new MathContext(3, RoundingMode.UP),
        List.of(Pattern.compile("a(?i)b"), Pattern.compile("x.y", Pattern.DOTALL)), random, Locale.GERMANY,
        Currency.getInstance("JPY"), Year.of(12345), MonthDay.of(2, 29),
        Optional.of(LocalDateTime.of(2024, 10, 27, 2, 30).atZone(paris).withLaterOffsetAtOverlap()),
        OffsetDateTime.parse("2024-01-01T00:00-03:30"), paris, new TreeSet<>(Set.of(1, 2)).descendingSet(),
        caseless, largest, stack, new ConcurrentHashMap<>(Map.of("k", 0.5)));
  }

  /** Uses the values up. */
  public String behaviour() {
    reversed.add(3);
    var matches = patterns.stream().map(each -> each.matcher("aB AB x\ny").replaceAll("_")).toList();
    return List.of(
            LocalDate.EPOCH.plus(1, unit), BigDecimal.ONE.divide(BigDecimal.valueOf(3), context), matches,
            random.nextGaussian(), random.nextInt(), String.format(locale, "%.1f", 0.5),
            currency.getDefaultFractionDigits(), year, day, zoned.get().plusMinutes(1), offset.atZoneSameInstant(zone),
            reversed, caseless.get("b"), largest.poll(), stack.pop(), shared)
        .toString();
  }

  /** The page that shows this names none of the classes inside. */
  public static Map<String, Object> loose() {
    return Map.of("inner", List.of(new TreeMap<>(Map.of("day", LocalDate.EPOCH)).keySet(), 1L));
  }
}
