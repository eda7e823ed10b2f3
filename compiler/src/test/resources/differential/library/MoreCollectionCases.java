import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;
import java.util.stream.*;

class MoreCollectionCases {
  public static void main(String[] args) {
    int[] numbers = {1, 3, 5, 7, 9};
    double[] reals = {3, -0.0, 0.0, -1, 2};
    Arrays.sort(reals, 1, 4);
    show(() -> all(Arrays.toString(reals), Arrays.binarySearch(numbers, 1, 4, 7), Arrays.binarySearch(numbers, 1, 4, 0), Arrays.equals(numbers, 1, 3, new int[] {3, 5}, 0, 2)));
    show(() -> all(Arrays.mismatch(numbers, new int[] {1, 3}), Arrays.mismatch(numbers, numbers), Arrays.compare("az".toCharArray(), "ab".toCharArray()), Arrays.compare(new String[] {"a", null}, new String[] {"a", "b"})));
    var list = new ArrayList<>(List.of(1, 2, 1, 2));
    show(() -> all(Collections.lastIndexOfSubList(list, List.of(1, 2)), Collections.lastIndexOfSubList(List.of(), list)));
    run(() -> Collections.copy(list, List.of(9)));
    run(() -> Collections.copy(List.of(), list));
    var backing = new TreeMap<String, Boolean>();
    show(() -> all(Collections.newSetFromMap(backing).add("k"), backing));
    show(() -> Collections.newSetFromMap(backing));
    var fixed = Collections.unmodifiableNavigableMap(backing);
    backing.put("z", false);
    show(() -> all(fixed, fixed.descendingMap(), fixed.firstKey()));
    show(() -> fixed.pollFirstEntry());
    show(() -> fixed.headMap("z").remove("k"));
    show(() -> fixed.entrySet().iterator().next().setValue(false));
    show(() -> Collections.unmodifiableSortedSet(new TreeSet<>(list)).headSet(9));
    show(() -> Collections.unmodifiableNavigableSet(new TreeSet<>(list)).pollFirst());
    var linked = new LinkedHashMap<>(Map.of("b", 1));
    linked.put("a", 2);
    show(() -> all(linked.clone(), new HashMap<>(linked).clone(), new LinkedHashSet<>(list).clone(), new HashSet<>(list).clone(), backing.clone(), new EnumMap<>(Map.of(TimeUnit.DAYS, 1)).clone()));
    show(() -> all(new AbstractMap.SimpleEntry<>(Map.entry(1, 2)), Map.Entry.copyOf(Map.entry(3, 4))));
    kind(() -> new TreeSet<Object>(List.of(1, "a")));
    var identities = new IdentityHashMap<List<Integer>, Integer>();
    identities.put(list, 1);
    show(() -> all(identities.get(list), identities.get(new ArrayList<>(list)), identities.remove(list), identities.size()));
    var vector = new Vector<Integer>(4);
    vector.addElement(5);
    show(() -> all(vector.elementAt(0), new Vector<>(list)));
    show(() -> vector.elementAt(1));
    var bits = new BitSet();
    bits.flip(2, 9);
    bits.clear(4, 6);
    show(() -> all(bits.clone(), bits.intersects(new BitSet()), bits.previousSetBit(5), bits.previousSetBit(1), bits.previousSetBit(99)));
    var statistics = DoubleStream.of(0.1, 0.2).summaryStatistics();
    statistics.combine(DoubleStream.of(0.3, -1e-17).summaryStatistics());
    var counts = LongStream.of(4).summaryStatistics();
    counts.combine(LongStream.of(1, 9).summaryStatistics());
    show(() -> all(statistics.getSum(), statistics.getMin(), counts));
    var builder = IntStream.builder().add(1);
    IntStream.of(2, 3).forEach(builder);
    show(() -> builder.build().sum());
    show(() -> builder.add(4));
    show(() -> IntStream.range(5, 9).iterator().nextInt());
    try (var stream = Stream.of(1)) {
      show(() -> stream.count());
    }

    var random = new Random(3);
    for (var map : List.of(new ConcurrentHashMap<String, Integer>(), new ConcurrentHashMap<String, Integer>(2), new ConcurrentHashMap<>(linked))) {
      for (int i = 0; i < 60; i++) {
        map.merge("k" + random.nextInt(500), 1, Integer::sum);
        if (i % 20 == 9) System.out.println(map);
      }
      for (String key : map.keySet()) if (key.contains("1")) map.remove(key);
      show(() -> map);
      show(() -> map.put("a", null));
      show(() -> map.get(null));
      show(() -> map.replace(map.keySet().iterator().next(), null));
    }
    Set<Integer> keys = ConcurrentHashMap.newKeySet();
    show(() -> all(keys.add(40), keys.add(3), keys.add(3), keys));
    show(() -> Stream.of("aa", "b", "cc").collect(Collectors.groupingByConcurrent(String::length)));
    show(() -> Stream.of("aa", "b").collect(Collectors.toConcurrentMap(s -> s, String::length)));
    var listeners = new CopyOnWriteArrayList<>(List.of("a", "b"));
    for (String each : listeners) listeners.add(each + "!");
    listeners.forEach(each -> listeners.remove("a"));
    for (String each : Collections.unmodifiableList(listeners)) listeners.addIfAbsent("c");
    show(() -> listeners);
    show(() -> listeners.get(9));
    show(() -> listeners.listIterator(1).next());
    run(() -> listeners.iterator().remove());
    Queue<Integer> queue = new ConcurrentLinkedQueue<>(list);
    for (var items = queue.iterator(); items.hasNext(); ) if (items.next() == 1) items.remove();
    show(() -> all(queue.poll(), queue.offer(4), queue));
    show(() -> queue.add(null));
    var adder = new LongAdder();
    adder.increment();
    adder.add(5);
    show(() -> all(adder.sum(), adder.sumThenReset(), adder, new AtomicInteger(2).getAndAccumulate(3, Math::max)));
    var lock = new ReentrantLock();
    lock.lock();
    show(() -> all(lock.tryLock(), lock.isLocked()));
    for (int i = 0; i < 3; i++) {
      run(() -> lock.unlock());
    }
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
