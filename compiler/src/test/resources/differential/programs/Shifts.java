import java.time.*;
import java.util.*;
import java.util.stream.*;
import java.time.temporal.*;

public class Shifts {
  public static void main(String[] args) {
    YearMonth month = YearMonth.of(2026, 2);
    Map<Boolean, Long> days = month.atDay(1).datesUntil(month.plusMonths(1).atDay(1))
        .collect(Collectors.partitioningBy(day -> day.getDayOfWeek().getValue() > 5, Collectors.counting()));
    System.out.println(days + " " + month.atDay(1).with(TemporalAdjusters.lastInMonth(DayOfWeek.FRIDAY)));
    Duration worked = Duration.between(LocalTime.of(22, 15), LocalTime.MAX).plusNanos(1).plus(6, ChronoUnit.HOURS);
    System.out.printf("%d:%02d%n", worked.toHours(), worked.toMinutesPart());
    System.out.println(java.util.concurrent.TimeUnit.SECONDS.toMinutes(worked.getSeconds()));
  }
}
