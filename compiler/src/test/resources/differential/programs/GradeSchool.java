import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class GradeSchool {
  public static void main(String[] args) throws Exception {
    Map<Integer, SortedSet<String>> roster = new TreeMap<>();
    BiConsumer<String, Integer> add = (n, g) -> roster.computeIfAbsent(g, x -> new TreeSet<>()).add(n);
    add.accept("Zoe", 2); add.accept("Al", 2); add.accept("Kim", 1);
    System.out.println(roster.values().stream().flatMap(Collection::stream).collect(Collectors.toList()));
    System.out.println(roster.getOrDefault(5, Collections.emptySortedSet()));
  }
}
