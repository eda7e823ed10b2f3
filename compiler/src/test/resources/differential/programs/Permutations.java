import java.util.*;
import java.util.stream.*;

public class Permutations {
  static <T> List<List<T>> of(List<T> items) {
    if (items.isEmpty()) return Collections.singletonList(new ArrayList<>());
    List<List<T>> all = new ArrayList<>();
    for (ListIterator<T> it = items.listIterator(); it.hasNext(); ) {
      List<T> rest = new ArrayList<>(items);
      rest.remove(it.nextIndex());
      T head = it.next();
      for (List<T> tail : of(rest)) {
        tail.add(0, head);
        all.add(tail);
      }
    }
    return Collections.unmodifiableList(all);
  }

  public static void main(String[] args) {
    System.out.println(of("abc".chars().mapToObj(c -> (char) c).collect(Collectors.toList())));
    List<Integer> numbers = new ArrayList<>(List.of(10, 20, 1));
    numbers.remove(Integer.valueOf(1));
    numbers.remove(1);
    System.out.println(numbers + " " + of(numbers).stream().map(p -> new AbstractMap.SimpleEntry<>(p, p.size())).findFirst().get());
  }
}
