import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class TypedKeys {
  record Key<T>(String name, Class<T> type) {}

  final Map<Key<?>, Object> values = new HashMap<>();

  <T> void put(Key<T> k, T v) {
    values.put(k, v);
  }

  <T> T get(Key<T> k) {
    return k.type().cast(values.get(k));
  }

  static <T> List<T> only(Collection<?> all, Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  public static void main(String[] args) throws Exception {
    var c = new TypedKeys();
    var port = new Key<>("port", Integer.class);
    c.put(port, 80);
    System.out.println(c.get(port) + 1 + " " + port);
    var mixed = List.of(1, "a", 2.0, 3L, List.of());
    System.out.println(
        only(mixed, Double.class)
            + " "
            + only(mixed, Number.class)
            + only(mixed, CharSequence.class)
            + only(mixed, List.class));
  }
}
