import java.util.*;
import java.util.stream.*;

public class Anagrams {
  static String key(String word) {
    char[] letters = word.toLowerCase().toCharArray();
    Arrays.sort(letters);
    return String.valueOf(letters);
  }

  public static void main(String[] args) {
    Map<String, Set<String>> groups = Stream.of("Listen", "silent", "enlist", "google", "inlets", "cat", "Act")
        .collect(Collectors.groupingBy(Anagrams::key, LinkedHashMap::new, Collectors.toCollection(TreeSet::new)));
    groups.values().removeIf(group -> group.size() < 2);
    System.out.println(groups);
    System.out.println("mississippi".chars().distinct().collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append).toString());
  }
}
