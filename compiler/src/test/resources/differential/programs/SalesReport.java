import java.time.*;
import java.time.format.*;
import java.util.*;
import java.util.regex.*;
import java.util.stream.*;

public class SalesReport {
  record Sale(String region, YearMonth month, double amount) {}

  public static void main(String[] args) throws Exception {
    var sales = List.of(new Sale("N", YearMonth.of(2024, 1), 1200.5), new Sale("S", YearMonth.of(2024, 4), 99), new Sale("N", YearMonth.of(2024, 5), 10000));
    var quarter = DateTimeFormatter.ofPattern("yyyy-'Q'Q");
    sales.stream().collect(Collectors.groupingBy(s -> s.month().format(quarter), TreeMap::new, Collectors.summarizingDouble(Sale::amount)))
      .forEach((q, st) -> System.out.println(String.format("%-8s %,10.2f %3d", q, st.getSum(), st.getCount())));
  }
}
