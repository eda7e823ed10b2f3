import java.math.*;
import java.text.*;
import java.time.*;
import java.time.format.*;
import java.util.*;

public class HotelBooking {
  record Stay(String guest, LocalDate in, LocalDate out) {
    Stay { if (!out.isAfter(in)) throw new IllegalArgumentException("Check-out %s must follow %s".formatted(out, in)); }
    boolean overlaps(Stay o) { return in.isBefore(o.out) && o.in.isBefore(out); }
  }
  static final Set<DayOfWeek> WEEKEND = EnumSet.of(DayOfWeek.FRIDAY, DayOfWeek.SATURDAY);
  static BigDecimal price(Stay s) {
    return s.in().datesUntil(s.out()).map(d -> WEEKEND.contains(d.getDayOfWeek()) ? new BigDecimal("149.00") : new BigDecimal("99.50")).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public static void main(String[] args) throws Exception {
    var fmt = DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).withLocale(Locale.US);
    var money = NumberFormat.getCurrencyInstance(Locale.US);
    List<Stay> booked = new ArrayList<>();
    for (Stay s : List.of(new Stay("Ann", LocalDate.of(2024, 5, 2), LocalDate.of(2024, 5, 6)), new Stay("Bo", LocalDate.of(2024, 5, 5), LocalDate.of(2024, 5, 7)))) {
      if (booked.stream().anyMatch(s::overlaps)) { System.out.println(s.guest() + " rejected"); continue; }
      booked.add(s);
      System.out.println(s.guest() + ": " + fmt.format(s.in()) + " " + money.format(price(s)));
    }
  }
}
