import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.stream.*;

public class RecurringEvents {
  enum Freq { DAILY(ChronoUnit.DAYS), WEEKLY(ChronoUnit.WEEKS), MONTHLY(ChronoUnit.MONTHS); final TemporalUnit unit; Freq(TemporalUnit u) { unit = u; } }

  public static void main(String[] args) throws Exception {
    TemporalAdjuster working = t -> { DayOfWeek d = DayOfWeek.of(t.get(ChronoField.DAY_OF_WEEK)); return t.plus(d == DayOfWeek.SATURDAY ? 2 : d == DayOfWeek.SUNDAY ? 1 : 0, ChronoUnit.DAYS); };
    for (Freq f : Freq.values()) System.out.println(LongStream.range(0, 3).mapToObj(n -> LocalDate.of(2024, 8, 30).plus(n, f.unit).with(working)).distinct().toList());
  }
}
