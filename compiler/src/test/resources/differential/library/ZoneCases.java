import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;
import java.util.function.*;

class ZoneCases {
  public static void main(String[] args) {
    for (String id : new String[] {"Z", "UTC", "GMT+2", "UT-00:00", "+05:30", "-0130", "+1", "+19:00", "+01:60", "UTC+x", "Europe/Paris", "Asia/Kolkata", "europe/paris", "Mars/Base", "PST", "a b", "CET"}) {
      show(() -> all(ZoneId.of(id).getId(), ZoneId.of(id).hashCode(), Instant.parse("2024-07-01T12:00:00Z").atZone(ZoneId.of(id))));
    }
    show(() -> all(ZoneOffset.ofHours(-3), ZoneOffset.ofHoursMinutes(5, 45).getTotalSeconds(), ZoneOffset.ofTotalSeconds(-3661), ZoneOffset.of("+02").compareTo(ZoneOffset.UTC)));
    show(() -> ZoneOffset.ofHoursMinutes(1, -1));
    var newYork = ZoneId.of("America/New_York");
    var tokyo = ZoneId.of("Asia/Tokyo");
    var india = ZoneOffset.of("+05:30");
    var start = ZonedDateTime.of(2024, 3, 9, 2, 30, 0, 0, newYork);
    for (String text : new String[] {"2024-03-10T02:30", "2024-11-03T01:30", "2024-11-03T02:00", "1999-12-31T23:59:59.5", "2900-07-01T00:00"}) {
      var local = LocalDateTime.parse(text);
      var zoned = local.atZone(newYork);
      var offset = local.atOffset(india);
      show(() -> all(zoned, zoned.plusHours(1), zoned.plusDays(1), zoned.minusMonths(8), zoned.plus(Duration.ofDays(1)), zoned.withHour(2), zoned.truncatedTo(ChronoUnit.DAYS), zoned.withZoneSameInstant(tokyo), zoned.withZoneSameLocal(tokyo)));
      show(() -> all(zoned.toInstant(), zoned.toEpochSecond(), zoned.getOffset(), zoned.getZone(), zoned.toLocalDateTime(), zoned.toLocalDate(), zoned.getDayOfWeek(), zoned.getHour(), zoned.hashCode(), zoned.toOffsetDateTime()));
      show(() -> all(start.until(zoned, ChronoUnit.DAYS), Duration.between(start, zoned), ChronoUnit.HOURS.between(start.toInstant(), zoned), ChronoUnit.MONTHS.between(zoned, offset), zoned.isAfter(start), zoned.compareTo(start), zoned.compareTo(zoned.withZoneSameInstant(tokyo)), zoned.equals(offset)));
      show(() -> all(zoned.with(TemporalAdjusters.lastDayOfMonth()), zoned.with(LocalTime.NOON), zoned.with(local.plusDays(1)), zoned.with(ZoneOffset.ofHours(-5)), zoned.with(Instant.EPOCH), offset.with(ZoneOffset.UTC)));
      show(() -> all(offset, offset.plusMinutes(90), offset.withOffsetSameInstant(ZoneOffset.UTC), offset.withOffsetSameLocal(ZoneOffset.UTC), offset.atZoneSameInstant(newYork), offset.toZonedDateTime(), offset.hashCode(), offset.compareTo(offset.plusDays(3))));
      show(() -> all(ZonedDateTime.parse(zoned.plusHours(1).toString()), OffsetDateTime.parse(offset.toString()), local.toInstant(india), local.toEpochSecond(india), LocalTime.ofInstant(zoned.toInstant(), tokyo)));
      for (var formatter : List.of(DateTimeFormatter.ISO_DATE, DateTimeFormatter.ISO_TIME, DateTimeFormatter.ISO_DATE_TIME, DateTimeFormatter.BASIC_ISO_DATE, DateTimeFormatter.ISO_OFFSET_DATE_TIME, DateTimeFormatter.ISO_ZONED_DATE_TIME, DateTimeFormatter.ofPattern("X XX XXX x xxx Z ZZZZZ"), DateTimeFormatter.ofPattern("HH:mm VV"))) {
        show(() -> zoned.format(formatter));
        show(() -> offset.withOffsetSameLocal(ZoneOffset.UTC).format(formatter));
        show(() -> offset.format(formatter));
        show(() -> local.format(formatter));
        show(() -> formatter.withZone(tokyo).format(zoned.toInstant()));
      }
    }
    show(() -> LocalDate.parse("20240229", DateTimeFormatter.BASIC_ISO_DATE));
    show(() -> LocalDate.parse("2024-02-29+01:00", DateTimeFormatter.ISO_DATE));
    show(() -> LocalDateTime.parse("2024-02-29T10:00Z[UTC]", DateTimeFormatter.ISO_DATE_TIME));
    show(() -> OffsetDateTime.parse("2024-02-29T10:00"));
    show(() -> ZonedDateTime.parse("2024-02-29 10:00 Europe/Paris", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm VV")));
    show(() -> OffsetDateTime.parse("2024-02-29 10:00 -0800", DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm Z")));
    show(() -> all(ZonedDateTime.of(LocalDate.EPOCH, LocalTime.NOON, tokyo), LocalDate.of(2018, 11, 4).atStartOfDay(ZoneId.of("America/Sao_Paulo")), OffsetDateTime.of(2020, 1, 2, 3, 4, 5, 6, india), LocalDateTime.ofEpochSecond(5, 6, india)));
    var clock = Clock.fixed(Instant.parse("2024-12-31T20:00:00Z"), tokyo);
    show(() -> all(clock, clock.millis(), clock.getZone(), Instant.now(clock), LocalDate.now(clock), LocalTime.now(clock), LocalDateTime.now(clock), YearMonth.now(clock), Year.now(clock), ZonedDateTime.now(clock), OffsetDateTime.now(clock)));
    show(() -> all(Clock.systemUTC(), Clock.systemDefaultZone().getZone().equals(ZoneId.systemDefault()), ZonedDateTime.now().isAfter(start), OffsetDateTime.now().getYear() > 2023, Year.now().getValue() > 2023, MonthDay.now().getMonthValue() > 0));
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
