import java.util.*;

public class OrderWorkflow {
  enum Status {
    NEW, PAID, SHIPPED, CANCELLED;

    Set<Status> successors() {
      return switch (this) {
        case NEW -> EnumSet.of(PAID, CANCELLED);
        case PAID -> EnumSet.range(SHIPPED, CANCELLED);
        default -> EnumSet.noneOf(Status.class);
      };
    }
  }

  interface Listener { void changed(Status from, Status to); }

  static class Order {
    private final List<Listener> listeners = new ArrayList<>();
    private Status status = Status.NEW;

    void moveTo(Status next) {
      if (!status.successors().contains(next)) throw new IllegalStateException("%s cannot become %s".formatted(status, next));
      listeners.forEach(listener -> listener.changed(status, next));
      status = next;
    }
  }

  public static void main(String[] args) {
    Order order = new Order();
    order.listeners.add((from, to) -> System.out.println(from.name().toLowerCase(Locale.ROOT) + " -> " + to + to.successors()));
    try {
      for (String step : List.of("PAID", "SHIPPED", "CANCELLED")) order.moveTo(Status.valueOf(step));
    } catch (IllegalStateException e) {
      System.out.println(e);
    }
  }
}
