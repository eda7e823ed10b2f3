import java.util.*;
import java.util.stream.*;

public class Autocomplete {
  private final Map<Character, Autocomplete> children = new TreeMap<>();
  private boolean ends;

  void add(String word) {
    Autocomplete node = this;
    for (int i = 0; i < word.length(); i++) node = node.children.computeIfAbsent(word.charAt(i), c -> new Autocomplete());
    node.ends = true;
  }

  Optional<Autocomplete> find(String prefix) {
    return prefix.isEmpty() ? Optional.of(this) : Optional.ofNullable(children.get(prefix.charAt(0))).flatMap(child -> child.find(prefix.substring(1)));
  }

  Stream<String> words(String prefix) {
    return Stream.concat(ends ? Stream.of(prefix) : Stream.empty(), children.entrySet().stream().flatMap(e -> e.getValue().words(prefix + e.getKey())));
  }

  public static void main(String[] args) {
    var trie = new Autocomplete();
    Arrays.asList("car", "cart", "carbon", "cat", "dog").forEach(trie::add);
    for (String prefix : List.of("car", "x")) System.out.println(trie.find(prefix).map(node -> node.words(prefix).toList()).orElseGet(List::of));
  }
}
