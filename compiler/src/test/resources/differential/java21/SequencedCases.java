import java.util.*;
import java.util.function.*;

class SequencedCases {
  public static void main(String[] args) {
    var list = new ArrayList<>(List.of(1, 2, 3));
    list.addFirst(0);
    list.addLast(4);
    show(() -> all(list.getFirst(), list.getLast(), list.removeFirst(), list.removeLast(), list.reversed(), List.of(1, 2).reversed().get(0)));
    show(() -> List.of().getFirst());
    list.reversed().addAll(1, List.of(8, 9));
    list.reversed().set(0, 7);
    show(() -> list);
    var set = new LinkedHashSet<>(List.of("b", "a"));
    var map = new LinkedHashMap<String, Integer>();
    show(() -> all(set.getFirst(), set.getLast(), new TreeSet<>(set).getFirst(), map.firstEntry()));
    map.put("z", 1);
    map.put("y", 2);
    show(() -> all(map.firstEntry(), map.lastEntry(), Math.clamp(1L << 40, 0, 9), Math.clamp(-0.5, 0.0, 1.0), Math.ceilDiv(-7, 2), new StringBuilder().repeat("ab", 2)));
    show(() -> Math.clamp(1, 2, 0));
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
