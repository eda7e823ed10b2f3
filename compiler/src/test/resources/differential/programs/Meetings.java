import java.time.*;
import java.util.*;

public class Meetings {
  record Slot(LocalDateTime start, Duration length) {
    LocalDateTime end() { return start.plus(length); }
  }

  public static void main(String[] args) {
    LocalDate day = LocalDate.of(2025, 3, 14);
    List<Slot> slots = new ArrayList<>(List.of(
        new Slot(day.atTime(13, 0), Duration.ofMinutes(45)), new Slot(day.atTime(9, 0), Duration.ofHours(1)),
        new Slot(day.atTime(9, 30), Duration.parse("PT1H15M"))));
    slots.sort(Comparator.comparing(Slot::start));
    LinkedList<Slot> merged = new LinkedList<>();
    for (Slot slot : slots) {
      if (merged.isEmpty() || merged.getLast().end().isBefore(slot.start())) {
        merged.add(slot);
      } else {
        Slot last = merged.removeLast();
        merged.add(new Slot(last.start(), Duration.between(last.start(), Collections.max(List.of(last.end(), slot.end())))));
      }
    }
    merged.forEach(System.out::println);
  }
}
