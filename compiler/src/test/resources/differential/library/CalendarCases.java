import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.*;

class CalendarCases {
  public static void main(String[] args) {
    var leapDay = MonthDay.of(Month.FEBRUARY, 29);
    for (var date : List.of(LocalDate.of(2024, 2, 29), LocalDate.of(2021, 1, 3), LocalDate.of(2024, 12, 30), LocalDate.of(-5, 9, 1))) {
      var year = Year.from(date);
      var day = MonthDay.from(date);
      show(() -> all(year, year.getValue(), year.isLeap(), year.length(), year.atDay(60), year.atMonth(3), year.atMonthDay(leapDay), year.plusYears(2), year.isBefore(Year.of(2022)), year.compareTo(Year.of(2000)), year.until(Year.of(2050), ChronoUnit.DECADES)));
      show(() -> all(day, day.hashCode(), day.atYear(2023), day.isValidYear(2023), day.isAfter(leapDay), day.compareTo(leapDay), day.getMonth(), day.getDayOfMonth(), date.with(leapDay), date.with(Year.of(2023)), MonthDay.parse(day.toString()), Year.parse(year.toString())));
      show(() -> all(Month.from(date).firstMonthOfQuarter(), Month.from(date).firstDayOfYear(true), DayOfWeek.from(date), YearMonth.from(date).withMonth(4).withYear(7), YearMonth.from(date).isValidDay(30)));
      for (TemporalField field : List.of(ChronoField.NANO_OF_SECOND, ChronoField.MILLI_OF_SECOND, ChronoField.SECOND_OF_MINUTE, ChronoField.SECOND_OF_DAY, ChronoField.MINUTE_OF_HOUR, ChronoField.MINUTE_OF_DAY, ChronoField.HOUR_OF_DAY, ChronoField.DAY_OF_WEEK, ChronoField.DAY_OF_MONTH, ChronoField.DAY_OF_YEAR, ChronoField.ALIGNED_WEEK_OF_MONTH, ChronoField.ALIGNED_WEEK_OF_YEAR, ChronoField.MONTH_OF_YEAR, ChronoField.YEAR, IsoFields.QUARTER_OF_YEAR, IsoFields.WEEK_OF_WEEK_BASED_YEAR, IsoFields.WEEK_BASED_YEAR)) {
        show(() -> date.get(field));
        show(() -> date.atTime(13, 4, 5, 6000000).get(field));
      }
      show(() -> all(date.get(WeekFields.ISO.weekOfWeekBasedYear()), date.get(WeekFields.ISO.weekBasedYear()), date.with(TemporalAdjusters.ofDateAdjuster(d -> d.plusDays(2)))));
      for (var step : List.of(Period.ofMonths(1), Period.of(0, 1, 10), Period.ofWeeks(-1), Period.ZERO)) {
        show(() -> date.datesUntil(date.plusDays(100), step).toList());
      }
      for (Locale locale : List.of(Locale.US, Locale.UK, Locale.GERMANY, Locale.FRANCE)) {
        var formatter = DateTimeFormatter.ofPattern("EEEE EEE d MMMM MMM uuuu h a").withLocale(locale);
        show(() -> formatter.format(date.atTime(15, 0)));
        show(() -> LocalDateTime.parse(formatter.format(date.atTime(15, 0)), formatter));
        show(() -> String.format(locale, "%1$tB %1$ta %1$tp", date.atTime(15, 0)));
        for (FormatStyle style : List.of(FormatStyle.FULL, FormatStyle.LONG, FormatStyle.MEDIUM, FormatStyle.SHORT)) {
          var styled = DateTimeFormatter.ofLocalizedDate(style).withLocale(locale);
          show(() -> date.format(styled));
          show(() -> LocalDate.parse(date.withYear(2031).format(styled), styled));
        }
        for (TextStyle style : TextStyle.values()) {
          show(() -> date.getMonth().getDisplayName(style, locale) + " " + date.getDayOfWeek().getDisplayName(style, locale));
        }
      }
    }
    show(() -> MonthDay.of(4, 31));
    show(() -> Year.of(2020).plus(1, ChronoUnit.MONTHS));
    show(() -> Month.from(LocalTime.NOON));
    show(() -> YearMonth.from(leapDay));
    show(() -> all(DateTimeFormatter.ofPattern("MMM", Locale.US).format(Month.MAY), leapDay.format(DateTimeFormatter.ofPattern("d/M")), Year.of(2020).format(DateTimeFormatter.ofPattern("yy"))));
    for (var weeks : List.of(WeekFields.of(Locale.US), WeekFields.of(Locale.FRANCE), WeekFields.of(DayOfWeek.SATURDAY, 7))) {
      show(() -> all(weeks, weeks.getFirstDayOfWeek(), weeks.equals(WeekFields.SUNDAY_START)));
      for (int day = 0; day < 12; day++) {
        var date = LocalDate.of(2020, 12, 25).plusDays(day);
        show(() -> all(date.get(weeks.dayOfWeek()), date.get(weeks.weekOfMonth()), date.get(weeks.weekOfYear()), date.get(weeks.weekOfWeekBasedYear()), date.get(weeks.weekBasedYear())));
      }
    }
    for (Locale locale : List.of(Locale.US, Locale.UK)) {
      show(() -> LocalDate.of(2021, 1, 2).format(DateTimeFormatter.ofPattern("YYYY-'W'ww w 'Q'Q QQ L LLLL", locale)));
    }
    for (String text : List.of("2024-05-01 Q2", "2024-05-01 Q3", "2024-05-01 Q")) {
      show(() -> LocalDate.parse(text, DateTimeFormatter.ofPattern("uuuu-MM-dd 'Q'Q")));
    }
    kind(() -> LocalDate.parse("2024-05-01", DateTimeFormatter.ofPattern("YYYY-MM-dd")));
    show(() -> all(Instant.ofEpochMilli(-1).get(ChronoField.MILLI_OF_SECOND), DayOfWeek.FRIDAY.get(WeekFields.SUNDAY_START.dayOfWeek())));
    var period = Period.of(1, 2, 3);
    show(() -> all(period.minusYears(2).minusMonths(1).minusDays(1), period.plus(period), period.minus(Period.ofDays(4)), period.withYears(0).withMonths(5).withDays(6), Duration.ofSeconds(-2).withNanos(5)));
    show(() -> period.plus(Duration.ZERO));
    for (var unit : List.of(ChronoUnit.HALF_DAYS, ChronoUnit.DAYS, ChronoUnit.MONTHS, ChronoUnit.DECADES)) {
      show(() -> all(unit.isDateBased(), unit.isTimeBased(), unit.getDuration()));
    }
    show(() -> all(Instant.MIN, Instant.MAX, LocalDateTime.MIN, LocalDateTime.MAX));
    try {
      LocalDate.parse("2024-1-1");
    } catch (DateTimeParseException e) {
      System.out.println(e.getErrorIndex());
    }
    var local = LocalDateTime.of(2024, 3, 5, 0, 7, 9, 120000000);
    Object[] values = {null, "text", local, local.toLocalDate(), local.toLocalTime().plusHours(15), local.atOffset(ZoneOffset.of("-03:30")), Instant.ofEpochMilli(-1500), YearMonth.of(987, 6), Month.MAY};
    for (char letter : "HIklMSLNpzsQBbhAaCYyjmdeRTrDFq".toCharArray()) {
      for (Object value : values) {
        kind(() -> String.format(Locale.US, "%t" + letter, value));
      }
    }
    show(() -> "[%-6tY] [%12TB]".formatted(local, Month.MAY));
    show(() -> String.format("%tQ %<tL", 1234567L));
    show(() -> String.format("%.2tY", local));
    show(() -> String.format("%+tY", local));
    show(() -> String.format("%c", -1));
    show(() -> String.format("%+x", 1));
    show(() -> String.format("%.1%"));
    show(() -> String.format("%a", 1));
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
