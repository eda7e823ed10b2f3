import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class EventBus {
  static class Bus {
    private final Map<Class<?>, List<Consumer<Object>>> handlers = new HashMap<>();
    <T> void on(Class<T> type, Consumer<? super T> h) { handlers.computeIfAbsent(type, k -> new CopyOnWriteArrayList<>()).add(e -> h.accept(type.cast(e))); }
    void post(Object e) { handlers.forEach((type, hs) -> { if (type.isAssignableFrom(e.getClass())) hs.forEach(h -> h.accept(e)); }); }
  }
  record Paid(int cents) {}

  public static void main(String[] args) throws Exception {
    var bus = new Bus();
    bus.on(Paid.class, p -> System.out.println("paid " + p.cents()));
    bus.post(new Paid(5));
    bus.post("ignored");
  }
}
