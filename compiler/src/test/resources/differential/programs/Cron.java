import java.time.*;
import java.time.temporal.*;
import java.util.*;
import java.util.stream.*;

public class Cron {
  static BitSet field(String spec, int max) {
    BitSet b = new BitSet(max);
    for (String part : spec.split(",")) {
      if (part.startsWith("*/")) for (int i = 0, s = Integer.parseInt(part, 2, part.length(), 10); i < max; i += s) b.set(i);
      else if (part.contains("-")) b.set(Integer.parseInt(part.split("-")[0]), Integer.parseInt(part.split("-")[1]) + 1);
      else b.set(Integer.parseInt(part));
    }
    return b;
  }

  public static void main(String[] args) throws Exception {
    BitSet min = field("*/20", 60), hour = field("9-10,17", 24);
    Stream.iterate(LocalDateTime.parse("2024-06-01T10:25:31").truncatedTo(ChronoUnit.MINUTES), t -> t.plusMinutes(1)).filter(t -> min.get(t.getMinute()) && hour.get(t.getHour())).limit(3).forEach(System.out::println);
  }
}
