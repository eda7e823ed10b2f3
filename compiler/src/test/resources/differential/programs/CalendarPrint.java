import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class CalendarPrint {
  public static void main(String[] args) throws Exception {
    YearMonth ym = YearMonth.parse("2024-09");
    System.out.println(ym.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH) + " " + ym.getYear());
    DayOfWeek first = WeekFields.of(Locale.US).getFirstDayOfWeek();
    for (int i = 0; i < 7; i++) System.out.print(first.plus(i).getDisplayName(TextStyle.SHORT, Locale.ENGLISH) + " ");
    System.out.println();
    System.out.println(ym.atDay(1).with(TemporalAdjusters.previousOrSame(first)) + " " + ym.lengthOfMonth());
  }
}
