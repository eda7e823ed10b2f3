import java.util.*;
import java.util.function.*;

class SkeletonCases {
  static class Range extends AbstractList<Integer> {
    public Integer get(int index) {
      if (index < 0 || index >= size()) throw new IndexOutOfBoundsException("no " + index);
      return index * index;
    }

    public int size() {
      return 4;
    }
  }

  static class Wrapped<T> extends AbstractList<T> {
    final List<T> inner = new ArrayList<>();

    public T get(int index) { return inner.get(index); }
    public int size() { return inner.size(); }
    public T set(int index, T value) { return inner.set(index, value); }
    public void add(int index, T value) { inner.add(index, value); }
    public T remove(int index) { return inner.remove(index); }
    public boolean add(T value) { return !contains(value) && super.add(value); }
  }

  static class Words extends AbstractSet<String> {
    final List<String> inner = new ArrayList<>();

    public Iterator<String> iterator() { return inner.iterator(); }
    public int size() { return inner.size(); }
    public boolean add(String word) { return !contains(word) && inner.add(word); }
  }

  static class Pairs extends AbstractMap<String, Integer> {
    final Map<String, Integer> inner = new TreeMap<>();

    public Set<Entry<String, Integer>> entrySet() { return inner.entrySet(); }
    public Integer put(String key, Integer value) { return inner.put(key, Math.abs(value)); }
  }

  static class Cache extends LinkedHashMap<String, String> {}

  static class Plain extends ArrayList<String> {
    String first() { return super.get(0) + super.size(); }
  }

  public static void main(String[] args) {
    List<Integer> range = new Range();
    show(() -> all(range, range.contains(4), range.indexOf(9), range.subList(1, 3), range.equals(List.of(0, 1, 4, 9)), List.of(0, 1, 4, 9).equals(range), range.hashCode(), range.stream().mapToInt(n -> n).sum()));
    show(() -> range.get(4));
    show(() -> range.add(1));
    show(() -> range.set(0, 1));
    show(() -> range.remove(0));
    List<String> wrapped = new Wrapped<>();
    wrapped.addAll(List.of("c", "a", "c", "b", "dd"));
    Collections.sort(wrapped);
    wrapped.removeIf(word -> word.length() > 1);
    show(() -> all(wrapped.remove("b"), wrapped.set(0, "z"), new ArrayList<>(wrapped)));
    wrapped.clear();
    show(() -> wrapped.isEmpty());
    Set<String> words = new Words();
    Collections.addAll(words, "b", "a", "b", "c");
    show(() -> all(words.toString(), words.equals(Set.of("a", "b", "c")), Set.of("a", "b", "c").equals(words), words.hashCode(), words.remove("a"), words.retainAll(List.of("c")), Collections.unmodifiableSet(words)));
    words.clear();
    show(() -> words);
    Map<String, Integer> pairs = new Pairs();
    pairs.put("b", -1);
    pairs.put("a", 2);
    pairs.merge("a", -7, Integer::sum);
    show(() -> all(pairs.toString(), pairs.put("b", -3), pairs.get("b"), pairs.getOrDefault("x", 0), pairs.containsKey("a"), pairs.keySet().toString(), pairs.equals(Map.of("a", 5, "b", 3)), pairs.remove("a"), pairs.size()));
    pairs.clear();
    var plain = new Plain();
    plain.add("x");
    show(() -> all(pairs, plain.first(), new Cache().getClass().getSimpleName()));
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
