import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class MapCases {
  enum Suit { CLUBS, HEARTS, SPADES, DIAMONDS }

  record Point(int x, int y) {}

  static class Recent extends LinkedHashMap<String, Integer> {
    Recent() {
      super(4, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > 3;
    }
  }

  /** Seeded operations, printed after each, so that order and growth must match too. */
  static <K> void churn(Map<K, Integer> map, IntFunction<K> keyOf) {
    var random = new Random(7);
    for (int i = 0; i < 120; i++) {
      K key = keyOf.apply(random.nextInt(60));
      int value = random.nextInt(4);
      Object result = switch (random.nextInt(14)) {
        case 0, 1 -> map.put(key, value);
        case 2, 3 -> map.merge(key, value, (a, b) -> a + b > 4 ? null : a + b);
        case 4 -> map.computeIfAbsent(key, k -> value);
        case 5 -> map.compute(key, (k, old) -> old == null ? value : null);
        case 6 -> map.computeIfPresent(key, (k, old) -> old + 1);
        case 7 -> map.putIfAbsent(key, value);
        case 8 -> map.remove(key);
        case 9 -> map.remove(key, value);
        case 10 -> map.replace(key, value);
        case 11 -> map.replace(key, value, 9);
        case 12 -> map.getOrDefault(key, -1);
        default -> all(map.get(key), map.containsKey(key), map.containsValue(value));
      };
      System.out.println(result + " " + map);
    }
    show(() -> all(new HashMap<>(map), new HashSet<>(map.keySet()), new LinkedHashMap<>(map), map.equals(Map.copyOf(map)), map.hashCode(), map.entrySet().hashCode()));
    map.replaceAll((key, value) -> value * 2);
    show(() -> all(map.values().remove(2), map.values().removeIf(v -> v == 0), map.entrySet().removeIf(e -> e.setValue(1) == 4), map));
    show(() -> map.keySet().add(null));
    map.put(keyOf.apply(1), 1);
    map.put(keyOf.apply(2), 1);
    var keys = map.keySet().iterator();
    keys.next();
    keys.remove();
    run(() -> keys.remove());
    run(() -> { for (K key : map.keySet()) map.remove(key); });
    run(() -> map.forEach((key, value) -> System.out.println(key)));
    map.clear();
    show(() -> all(map.isEmpty(), map.size()));
  }

  static void navigate(NavigableMap<Integer, String> map) {
    show(() -> all(map, map.size(), map.firstEntry(), map.lastEntry(), map.navigableKeySet(), map.descendingKeySet(), map.comparator() == null));
    show(() -> all(map.firstKey(), map.lastKey()));
    for (int key : new int[] {0, 20, 25, 40, 99}) {
      show(() -> all(map.lowerKey(key), map.floorKey(key), map.ceilingKey(key), map.higherKey(key), map.lowerEntry(key), map.floorEntry(key), map.ceilingEntry(key), map.higherEntry(key), map.get(key)));
      kind(() -> map.headMap(key));
      kind(() -> map.tailMap(key, false));
      kind(() -> map.subMap(20, key));
    }
  }

  public static void main(String[] args) {
    churn(new HashMap<>(), n -> "key" + n);
    churn(new HashMap<>(2), n -> n * 37 - 500);
    churn(new HashMap<>(), n -> new Point(n % 8, n / 8));
    churn(new LinkedHashMap<>(), n -> (double) n);
    churn(new LinkedHashMap<>(16, 0.75f, true), n -> (long) n);
    churn(new TreeMap<>(Comparator.<Character>reverseOrder()), n -> (char) ('A' + n));
    churn(new Recent(), n -> "k" + n % 6);

    var nulls = new HashMap<String, String>();
    nulls.put(null, null);
    nulls.putAll(Map.of("a", "b"));
    show(() -> all(nulls, nulls.containsKey(null), nulls.getOrDefault(null, "x")));
    show(() -> nulls.merge("a", null, String::concat));
    show(() -> nulls.computeIfAbsent("c", k -> nulls.put("d", "e") + ""));
    show(() -> Map.of(1, 2).get(null));
    show(() -> Map.of(1, 2).put(1, 2));
    show(() -> Map.of(1, 2, 1, 3));
    show(() -> Set.of(1, 2, 1));
    show(() -> Set.of(new String[] {"a"}).contains(null));
    show(() -> Set.of(1).remove(2));
    show(() -> Set.copyOf(List.of(1, 1)));
    kind(() -> Map.ofEntries(Map.entry(1, 2)).entrySet().iterator().next().setValue(3));
    show(() -> new AbstractMap.SimpleEntry<>(1, null).setValue(2));
    show(() -> new AbstractMap.SimpleImmutableEntry<>(1, 2).equals(Map.entry(1, 2)));
    show(() -> all(Collections.emptyMap().get(null), Collections.emptySet().remove(1), Collections.singleton(1), Collections.singletonMap(1, 2)));
    show(() -> Collections.emptyMap().put(1, 2));
    show(() -> new HashMap<>(-1));
    var readOnly = Collections.unmodifiableMap(nulls);
    nulls.put("z", "y");
    show(() -> readOnly);
    show(() -> readOnly.remove("z"));
    show(() -> readOnly.keySet().remove("z"));
    show(() -> readOnly.entrySet().iterator().next().setValue(""));
    show(() -> Collections.unmodifiableSet(nulls.keySet()).equals(nulls.keySet()));

    var tree = new TreeMap<>(Map.of(10, "a", 20, "b", 30, "c", 40, "d", 50, "e"));
    navigate(tree);
    navigate(tree.descendingMap());
    navigate(tree.subMap(20, true, 40, false));
    navigate(tree.headMap(40, true).descendingMap());
    navigate(new TreeMap<>());
    show(() -> tree.headMap(30).put(35, "x"));
    show(() -> tree.get(null));
    show(() -> new TreeMap<>(tree.descendingMap()));
    show(() -> all(tree.pollFirstEntry(), tree.pollLastEntry(), tree));
    kind(() -> new TreeMap<Object, Object>().put(new Object(), 1));
    tree.tailMap(40).clear();
    show(() -> tree);

    var set = new TreeSet<>(List.of(5, 1, 9, 3, 7));
    show(() -> all(set.first(), set.last(), set.lower(5), set.floor(4), set.ceiling(10), set.higher(5), set.headSet(5), set.tailSet(5, false), set.subSet(3, 7), set.subSet(3, false, 7, true), set.comparator()));
    show(() -> all(set.descendingSet().toString(), new TreeSet<>(set.descendingSet()), set.descendingIterator().next(), set.pollFirst(), set.pollLast(), set.headSet(5).add(2), set));
    var linked = new LinkedHashSet<>(List.of("z", "a", "m", "a"));
    show(() -> all(linked.add("z"), linked.addAll(Set.of("b")), linked.removeAll(List.of("a")), linked.retainAll(List.of("z", "b")), linked, linked.equals(Set.of("b", "z")), linked.hashCode(), new LinkedHashSet<>()));
    for (Object o : all(linked, set, tree, nulls, Map.of(), Set.of(), Map.entry(1, 2))) {
      show(() -> all(o instanceof Set, o instanceof HashSet, o instanceof SortedSet, o instanceof Map, o instanceof HashMap, o instanceof NavigableMap, o instanceof Map.Entry));
    }

    var counts = new EnumMap<Suit, Integer>(Suit.class);
    counts.put(Suit.SPADES, 1);
    counts.merge(Suit.CLUBS, 2, Integer::sum);
    show(() -> all(counts, counts.get(null), counts.size(), new EnumMap<>(counts)));
    show(() -> counts.put(null, 1));
    show(() -> new EnumMap<>(new HashMap<Suit, Integer>()));
    show(() -> all(EnumSet.allOf(Suit.class), EnumSet.of(Suit.SPADES, Suit.CLUBS), EnumSet.complementOf(EnumSet.noneOf(Suit.class)), EnumSet.range(Suit.HEARTS, Suit.SPADES), EnumSet.copyOf(counts.keySet())));
    show(() -> nulls.entrySet().stream().skip(1).sorted(Map.Entry.<String, String>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey())).map(e -> e.getKey() + e.getValue()).toList());
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static void run(Runnable step) {
    show(() -> {
      step.run();
      return "done";
    });
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
