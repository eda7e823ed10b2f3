import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class WordFrequency {
  public static void main(String[] args) {
    String text = "The river bends, the road bends; the traveller doesn't. Road, river - ROAD!";
    Map<String, Long> counts = Arrays.stream(text.toLowerCase().split("[^a-z']+"))
        .filter(Predicate.not(String::isBlank))
        .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
        .limit(4)
        .forEach(entry -> System.out.println(entry.getKey() + " " + "#".repeat(entry.getValue().intValue())));
  }
}
