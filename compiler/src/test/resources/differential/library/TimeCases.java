import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.*;

class TimeCases {
  public static void main(String[] args) {
    var dates = List.of(LocalDate.of(2024, 2, 29), LocalDate.of(2023, Month.JANUARY, 31), LocalDate.EPOCH, LocalDate.ofYearDay(1900, 60), LocalDate.ofEpochDay(-800000), LocalDate.of(12345, 12, 31));
    var units = List.of(ChronoUnit.NANOS, ChronoUnit.MICROS, ChronoUnit.MILLIS, ChronoUnit.SECONDS, ChronoUnit.MINUTES, ChronoUnit.HOURS, ChronoUnit.HALF_DAYS, ChronoUnit.DAYS, ChronoUnit.WEEKS, ChronoUnit.MONTHS, ChronoUnit.YEARS, ChronoUnit.DECADES, ChronoUnit.CENTURIES, ChronoUnit.MILLENNIA);
    for (LocalDate d : dates) {
      show(() -> all(d, d.hashCode(), d.toEpochDay(), d.getYear(), d.getMonth(), d.getMonthValue(), d.getDayOfMonth(), d.getDayOfWeek(), d.getDayOfYear(), d.isLeapYear(), d.lengthOfMonth(), d.lengthOfYear(), LocalDate.parse(d.toString()).equals(d)));
      show(() -> all(d.plusDays(400), d.minusDays(1), d.plusWeeks(3), d.minusWeeks(3), d.plusMonths(1), d.minusMonths(14), d.plusYears(1), d.minusYears(4), d.withYear(2001), d.withMonth(2), d.withDayOfYear(100), d.atStartOfDay(), d.atTime(1, 2)));
      show(() -> d.withDayOfMonth(30));
      for (TemporalAdjuster adjuster : List.of(TemporalAdjusters.firstDayOfMonth(), TemporalAdjusters.lastDayOfMonth(), TemporalAdjusters.firstDayOfNextMonth(), TemporalAdjusters.firstDayOfYear(), TemporalAdjusters.lastDayOfYear(), TemporalAdjusters.firstDayOfNextYear(),
          TemporalAdjusters.next(DayOfWeek.THURSDAY), TemporalAdjusters.nextOrSame(DayOfWeek.THURSDAY), TemporalAdjusters.previous(DayOfWeek.THURSDAY), TemporalAdjusters.previousOrSame(DayOfWeek.THURSDAY),
          TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY), TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY), TemporalAdjusters.dayOfWeekInMonth(3, DayOfWeek.SUNDAY), DayOfWeek.TUESDAY, Month.APRIL, YearMonth.of(2000, 2))) {
        show(() -> all(d.with(adjuster), d.atTime(LocalTime.NOON).with(adjuster)));
      }
      var month = YearMonth.from(d);
      show(() -> all(month, month.hashCode(), month.plusMonths(11), month.atDay(1), month.atEndOfMonth(), month.lengthOfMonth(), month.compareTo(YearMonth.parse("2024-05")), ChronoUnit.MONTHS.between(month, YearMonth.of(2000, Month.MAY))));
      for (LocalDate e : dates) {
        var period = Period.between(d, e);
        show(() -> all(d.compareTo(e), d.isBefore(e), d.isAfter(e), d.isEqual(e), period, period.hashCode(), d.plus(period), e.minus(period), ChronoUnit.DAYS.between(d, e), d.until(e, ChronoUnit.MONTHS), ChronoUnit.YEARS.between(d.atTime(9, 0), e.atTime(8, 0))));
      }
    }
    show(() -> LocalDate.of(2023, 2, 29));
    show(() -> LocalDate.of(2023, 4, 31));
    show(() -> LocalDate.of(2023, 13, 1));
    show(() -> LocalDate.of(2023, 1, 0));
    show(() -> LocalDate.ofYearDay(2023, 366));
    kind(() -> LocalDate.MAX.plusDays(1));
    show(() -> LocalDate.MIN.minusYears(1));
    show(() -> LocalTime.of(24, 0));
    show(() -> Month.of(0));
    show(() -> DayOfWeek.of(8));
    show(() -> LocalDate.EPOCH.datesUntil(LocalDate.of(1970, 1, 3)).toList());
    show(() -> Duration.between(LocalDate.EPOCH, LocalDate.EPOCH));
    var moment = LocalDateTime.of(1969, 12, 31, 23, 59, 58, 120_000_000);
    for (ChronoUnit unit : units) {
      for (Temporal t : List.<Temporal>of(moment, moment.toLocalDate(), moment.toLocalTime(), moment.toInstant(ZoneOffset.UTC))) {
        show(() -> all(unit, t.plus(37, unit), t.minus(5, unit), t.until(t.plus(-3, unit), unit)));
      }
      show(() -> moment.truncatedTo(unit));
      show(() -> moment.toInstant(ZoneOffset.UTC).truncatedTo(unit));
      show(() -> Duration.of(-90, unit));
      show(() -> Duration.ofSeconds(-4000, 5).truncatedTo(unit));
    }
    for (LocalTime t : List.of(LocalTime.MIDNIGHT, LocalTime.MAX, LocalTime.of(9, 0, 0, 1000), LocalTime.ofSecondOfDay(3601), LocalTime.ofNanoOfDay(5_000_000))) {
      show(() -> all(t, t.hashCode(), t.getHour(), t.getMinute(), t.getSecond(), t.getNano(), t.toSecondOfDay(), t.toNanoOfDay(), t.compareTo(LocalTime.NOON), LocalTime.parse(t.toString()), t.withHour(1), t.withMinute(2), t.withSecond(3), t.withNano(4)));
      show(() -> all(t.plusHours(25), t.minusHours(1), t.plusMinutes(61), t.minusMinutes(1), t.plusSeconds(1), t.minusSeconds(1), t.plusNanos(1), t.minusNanos(1), Duration.between(t, LocalTime.NOON)));
      var both = t.atDate(dates.get(0));
      var instant = both.toInstant(ZoneOffset.UTC);
      show(() -> all(both, both.hashCode(), both.compareTo(moment), both.withHour(3).plusMonths(12), LocalDateTime.parse(both.toString()), both.toEpochSecond(ZoneOffset.UTC), both.format(DateTimeFormatter.ISO_LOCAL_DATE_TIME), t.format(DateTimeFormatter.ISO_LOCAL_TIME)));
      show(() -> all(instant, instant.hashCode(), instant.getEpochSecond(), instant.getNano(), instant.toEpochMilli(), instant.plusMillis(1), instant.minusMillis(1), Instant.parse(instant.toString()), LocalDateTime.ofInstant(instant, ZoneOffset.UTC), LocalDate.ofInstant(instant, ZoneOffset.UTC)));
    }
    show(() -> all(Instant.EPOCH, Instant.ofEpochMilli(-1), Instant.ofEpochSecond(31556889864403199L), Instant.ofEpochSecond(-31557014167219200L, 1), Instant.EPOCH.compareTo(Instant.ofEpochSecond(0, 50))));
    show(() -> Instant.ofEpochSecond(Long.MAX_VALUE));
    show(() -> all(Instant.now().isAfter(Instant.EPOCH), LocalDate.now().getYear() > 2000, LocalTime.now().getHour() < 24, LocalDateTime.now().isAfter(moment), YearMonth.now().getYear() > 2000));
    for (Duration d : List.of(Duration.ZERO, Duration.ofDays(2), Duration.ofHours(-25), Duration.ofMinutes(61), Duration.ofSeconds(-60, 1), Duration.ofMillis(-1500), Duration.ofNanos(-1), Duration.ofSeconds(3725, 120_000_000))) {
      show(() -> all(d, d.hashCode(), d.getSeconds(), d.getNano(), d.toDays(), d.toHours(), d.toMinutes(), d.toMillis(), d.toNanos(), d.toHoursPart(), d.toMinutesPart(), d.toSecondsPart(), d.toMillisPart(), d.isZero(), d.isNegative(), d.compareTo(Duration.ZERO)));
      show(() -> all(d.plus(d), d.minus(Duration.ofDays(1)), d.plus(1, ChronoUnit.HOURS), d.minus(1, ChronoUnit.MILLIS), d.plusMinutes(1), d.multipliedBy(3), d.negated(), d.abs(), d.dividedBy(7), d.dividedBy(Duration.ofSeconds(7)), Duration.parse(d.toString()).equals(d), moment.plus(d)));
    }
    for (Period p : List.of(Period.ZERO, Period.of(1, -14, 3), Period.ofYears(1), Period.ofMonths(25), Period.ofWeeks(2), Period.ofDays(-1), Period.parse("-P1Y2W"))) {
      show(() -> all(p, p.getYears(), p.getMonths(), p.getDays(), p.toTotalMonths(), p.isZero(), p.isNegative(), p.negated(), p.normalized(), p.plusYears(1).plusMonths(2).plusDays(3), p.equals(Period.ofDays(14))));
    }
    show(() -> Duration.parse("PT"));
    show(() -> Period.parse("1Y"));
    show(() -> Duration.ZERO.dividedBy(0));
    for (Month m : Month.values()) {
      show(() -> all(m, m.getValue(), m.plus(13), m.minus(2), m.length(true), m.minLength(), m.getDisplayName(TextStyle.FULL, Locale.US), m.getDisplayName(TextStyle.SHORT, Locale.ENGLISH), Month.valueOf(m.name())));
    }
    for (DayOfWeek d : DayOfWeek.values()) {
      for (TextStyle style : TextStyle.values()) {
        show(() -> all(d.plus(8), d.minus(1), DayOfWeek.valueOf(d.name()), d.getDisplayName(style, Locale.US), TextStyle.valueOf(style.name()), Year.isLeap(1896 + d.getValue())));
      }
    }

    for (String text : new String[] {"", "2024-1-05", "2024-02-30", "2024-13-01", "2024-01-05x", "20240-01-05", "+2024-01-05", "-0001-01-05", "2024/01/05", "9:30", "09:30:", "24:00", "09:30:15.5", "2024-01-05t09:30", "2024-01-05T24:00:00Z", "2024-01-05T09:30:00+02:00", "2024-01-05T09:30Z"}) {
      show(() -> LocalDate.parse(text));
      show(() -> LocalTime.parse(text));
      show(() -> LocalDateTime.parse(text));
      kind(() -> Instant.parse(text));
    }
    var formatters = List.of(DateTimeFormatter.ISO_LOCAL_DATE, DateTimeFormatter.ofPattern("dd.MM.yyyy"), DateTimeFormatter.ofPattern("dd.MM.uuuu").withResolverStyle(ResolverStyle.STRICT), DateTimeFormatter.ofPattern("d/M/yy").withResolverStyle(ResolverStyle.SMART),
        DateTimeFormatter.ofPattern("yyyyMMdd"), DateTimeFormatter.ofPattern("EEEE, MMMM d, y", Locale.US), DateTimeFormatter.ofPattern("EEE d MMM uuuu 'at' h:mm a", Locale.ENGLISH), DateTimeFormatter.ofPattern("uuuu-MM-dd''HH:mm:ss.SSS"));
    for (DateTimeFormatter formatter : formatters) {
      for (LocalDate d : dates) {
        show(() -> d.format(formatter));
        show(() -> formatter.format(d.atTime(0, 5, 6, 789_000_000)));
        kind(() -> LocalDate.parse(d.atTime(13, 5).format(formatter), formatter));
        kind(() -> LocalDateTime.parse(d.atTime(13, 5).format(formatter), formatter));
      }
      for (String text : new String[] {"31.04.2024", "32.01.2024", "1.1.2024", "5/6/07", "Monday, March 5, 2024"}) {
        show(() -> LocalDate.parse(text, formatter));
      }
    }
    try {
      LocalDate.parse("x");
    } catch (DateTimeParseException e) {
      System.out.println(e.getMessage());
    }
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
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
