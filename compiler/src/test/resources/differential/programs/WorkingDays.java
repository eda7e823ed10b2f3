import java.time.*;
import java.util.*;

public class WorkingDays {
  static final Set<DayOfWeek> WEEKEND = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);

  static LocalDate addWorkingDays(LocalDate start, int days) {
    LocalDate date = start;
    while (days > 0) {
      date = date.plusDays(1);
      if (!WEEKEND.contains(date.getDayOfWeek())) days--;
    }
    return date;
  }

  public static void main(String[] args) {
    LocalDate ordered = LocalDate.parse("2024-02-23");
    LocalDate due = addWorkingDays(ordered, 7);
    System.out.println(due + " " + due.getDayOfWeek() + " " + java.time.temporal.ChronoUnit.DAYS.between(ordered, due));
    System.out.println(due.withDayOfMonth(due.lengthOfMonth()).minusMonths(1) + " " + ordered.isLeapYear());
    System.out.println(switch (due.getDayOfWeek()) { case MONDAY, TUESDAY -> "early"; default -> "late"; });
  }
}
