import static java.util.concurrent.TimeUnit.*;

import java.util.concurrent.TimeUnit;

public class TimeUnitCases {
  public static void main(String[] args) {
    for (TimeUnit unit : new TimeUnit[] {NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS}) {
      for (long n : new long[] {-119, 86_399_999, Long.MAX_VALUE, Long.MIN_VALUE}) {
        System.out.println(unit + " " + unit.toNanos(n) + " " + unit.toMicros(n) + " " + unit.toMillis(n) + " " + unit.toSeconds(n));
        System.out.println(unit.toMinutes(n) + " " + unit.toHours(n) + " " + unit.toDays(n) + " " + unit.convert(n, MINUTES));
      }
    }
    StringBuffer text = new StringBuffer("b").append(1.0).append('c').insert(0, 2L);
    System.out.println(text.reverse() + " " + text.length() + text.charAt(0) + new StringBuilder().append(text));
  }
}
