import java.io.UnsupportedEncodingException;
import java.math.*;
import java.net.*;
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

class EdgeCases {
  public static void main(String[] args) throws UnsupportedEncodingException {
    formats();
    times();
    maps();
    views();
    texts();
    numbers();
  }

  static void formats() {
    for (String format : List.of("%d", "%s %s", "%q", "%-s", "%.1c", "%5n", "%--5s", "%,s", "%-05d")) {
      try {
        System.out.println(String.format(format, "a"));
      } catch (IllegalFormatConversionException | MissingFormatArgumentException e) {
        System.out.println("argument: " + e.getMessage());
      } catch (UnknownFormatConversionException | IllegalFormatPrecisionException e) {
        System.out.println("conversion: " + e.getMessage());
      } catch (MissingFormatWidthException | IllegalFormatWidthException e) {
        System.out.println("width: " + e.getMessage());
      } catch (DuplicateFormatFlagsException | FormatFlagsConversionMismatchException | IllegalFormatFlagsException e) {
        System.out.println("flags: " + e);
      }
    }
    show(() -> String.format("%0$s", 1));
  }

  static DateTimeFormatter pattern(String text) {
    return DateTimeFormatter.ofPattern(text, Locale.US);
  }

  static void times() {
    show(() -> LocalTime.parse("10:15 PM", pattern("HH:mm a")));
    show(() -> LocalTime.parse("13:15 PM", pattern("HH:mm a")));
    show(() -> LocalTime.parse("13 02", pattern("HH hh")));
    show(() -> LocalTime.parse("2024-13-05 10:15", pattern("yyyy-MM-dd HH:mm")));
    show(() -> LocalDate.parse("2024-01-05 15:15 PM", pattern("yyyy-MM-dd hh:mm a")));
    show(() -> YearMonth.parse("2024-02-45", pattern("yyyy-MM-dd")));
    show(() -> LocalDate.parse("Jan 02 5 2023", pattern("MMM MM d yyyy")));
    show(() -> LocalDate.parse("Feb 02 5 2023", pattern("MMM MM d yyyy")));
    kind(() -> LocalTime.parse("10 30", pattern("HH ss")));
    show(() -> Instant.parse("2024-02-30T10:00:00Z"));
    show(() -> OffsetDateTime.parse("2024-01-01T10:00+02"));
    show(() -> ZonedDateTime.parse("2024-01-01T10:00+0200"));
    show(() -> Period.parse("P99999999999D"));
    kind(() -> Duration.parse("P999999999999999999D"));
    kind(() -> Duration.ofHours(1).dividedBy(Duration.ZERO));
    show(() -> ZoneId.of("US/eastern"));
    show(() -> Year.parse("+2024"));
    show(() -> LocalDate.parse("-20540131", DateTimeFormatter.BASIC_ISO_DATE));
    for (int year : new int[] {-1, 987, 10000}) show(() -> LocalDate.of(year, 1, 2).format(DateTimeFormatter.BASIC_ISO_DATE));
    for (Runnable step : List.<Runnable>of(() -> LocalDate.parse("2024-x"), () -> Duration.parse("y"), () -> { throw new DateTimeParseException("own", "z", 7); })) {
      try {
        step.run();
      } catch (DateTimeParseException e) {
        System.out.println(e.getParsedString() + " " + e.getErrorIndex());
      }
    }
    Clock later = Clock.offset(Clock.fixed(Instant.EPOCH, ZoneOffset.ofHours(1)), Duration.ofMinutes(90));
    show(() -> all(later, LocalTime.now(later), later.hashCode(), Clock.offset(later, Duration.ZERO).equals(later)));
    show(() -> OffsetDateTime.of(LocalDate.EPOCH, LocalTime.NOON, ZoneOffset.ofHours(-3)));
  }

  static void maps() {
    var small = new HashMap<>(Map.of(4, 1, 3, 1));
    for (var target : List.of(new HashMap<Integer, Integer>(16), new HashMap<Integer, Integer>())) {
      target.clear();
      target.putAll(small);
      System.out.println(target);
    }
    var counts = new HashMap<Integer, Integer>();
    for (int i = 0; i < 13; i++) counts.merge(i * 3, 1, Integer::sum);
    counts.computeIfPresent(3, (key, n) -> n + 1);
    System.out.println(counts);
    var caseless = new TreeMap<String, Integer>(String.CASE_INSENSITIVE_ORDER);
    caseless.put("A", 1);
    show(() -> all(new HashMap<>(Map.of("a", 1)).equals(caseless), caseless.equals(Map.of("a", 1))));
    Map<String, Integer> table = new Hashtable<>();
    for (int i = 0; i < 20; i++) table.merge("k" + i * 7, i, Integer::sum);
    table.keySet().removeIf(key -> key.endsWith("4"));
    table.forEach((key, n) -> System.out.print(n + " "));
    show(() -> all(table, new Hashtable<>(counts), table.get("k7")));
    show(() -> table.put("k7", null));
    show(() -> table.containsKey(null));
  }

  static void views() {
    var recent = new LinkedHashMap<Integer, Integer>(4, 0.75f, true);
    recent.put(1, 1);
    recent.put(2, 2);
    show(() -> all(Collections.unmodifiableMap(recent).get(1), recent));
    var descending = new TreeMap<Integer, Integer>(Comparator.reverseOrder());
    descending.putAll(recent);
    show(() -> all(new PriorityQueue<>(descending.keySet()).peek(), ((SortedSet<Integer>) descending.keySet()).last()));
    show(() -> new TreeSet<>(List.of(1, 2)).equals(Set.of("a", "b")));
    var list = new ArrayList<>(List.of(1, 2));
    Collection<Integer> view = Collections.unmodifiableCollection(list);
    list.add(3);
    show(() -> all(view, view.equals(list), list.equals(view), view instanceof List, view.contains(3), view.stream().count()));
    show(() -> view.remove(1));
    kind(() -> Stream.<Number>of(1, 2.0).sorted().toList());
    show(() -> Optional.empty().orElseThrow(() -> (RuntimeException) null));
    var used = Stream.of(1);
    show(() -> Stream.concat(used, Stream.of(2)) != null && used.count() > 0);
    var bits = new BitSet();
    bits.set(3, 70);
    show(() -> all(bits.get(0, 5), bits.get(68, 99)));
    show(() -> bits.get(2, 1));
  }

  static void texts() throws UnsupportedEncodingException {
    var builder = new StringBuilder("a((b))");
    Matcher group = Pattern.compile("\\(\\w*\\)").matcher(builder);
    for (int turns = 0; turns < 5 && group.find(); turns++) {
      builder.replace(group.start(), group.end(), "group");
      group.reset();
    }
    System.out.println(builder);
    show(() -> "a\\tb\\101\\477\\s\\\n\\\\n\\\"".translateEscapes());
    kind(() -> "\\q".translateEscapes());
    System.out.println(URLDecoder.decode(URLEncoder.encode("é &", "UTF-8"), "utf8"));
    System.out.println(new String("é".getBytes("UTF-8"), "UTF-8") + "é".getBytes("UTF-8").length);
    show(() -> all(Locale.US.getClass().getName(), MathContext.UNLIMITED.getClass().getName(), Pattern.compile("a").getClass().getName()));
  }

  @SuppressWarnings("deprecation")
  static void numbers() {
    show(() -> all(Math.pow(10, -4), Math.pow(10, -5), Math.pow(-2, -3), Math.pow(7, 0), Math.pow(2, -1074) > 0, Math.pow(10, -400)));
    try {
      System.out.println(NumberFormat.getInstance(Locale.US).parse("..5"));
    } catch (ParseException e) {
      System.out.println(e.getMessage());
    }
    var upwards = new DecimalFormat("0.00");
    upwards.setRoundingMode(RoundingMode.UP);
    show(() -> all(upwards.format(0.001), upwards.format(-0.00099), upwards.format(new BigDecimal("0.0001"))));
    upwards.setMaximumFractionDigits(5);
    show(() -> upwards.format(1e-6));
    var format = new DecimalFormat();
    format.setGroupingSize(4);
    show(() -> all(format.format(123456.78951), new BigDecimal("1.5").divide(BigDecimal.TEN, BigDecimal.ROUND_UP)));
    show(() -> all(new Random(1).doubles(2, 3).limit(2).boxed().toList(), new Random(1).longs(3, -5, 90).boxed().toList()));
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message differs. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
