import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StreamCases {
  record Sale(String city, int units, double price) {}

  public static void main(String[] args) {
    var words = List.of("pear", "fig", "apple", "fig", "kiwi", "");
    show(() -> words.stream().filter(w -> !w.isEmpty()).map(String::toUpperCase).distinct().sorted().skip(1).limit(2).toList());
    show(() -> words.stream().peek(w -> System.out.println("saw " + w)).flatMap(w -> w.chars().mapToObj(c -> (char) c)).limit(5).toList());
    show(() -> words.stream().peek(w -> System.out.println("counted " + w)).skip(1).count());
    show(() -> words.stream().filter(w -> true).count());
    show(() -> all(words.stream().takeWhile(w -> w.length() < 5).toList(), words.stream().dropWhile(w -> w.length() < 5).toList(), words.parallelStream().sequential().<String>mapMulti((w, out) -> out.accept(w + w)).toList()));
    show(() -> all(words.stream().anyMatch(String::isEmpty), words.stream().allMatch(String::isEmpty), words.stream().noneMatch(String::isEmpty), words.stream().findFirst(), Stream.empty().findAny(), words.stream().iterator().next()));
    show(() -> all(words.stream().reduce(String::concat), words.stream().reduce(0, (n, w) -> n + w.length(), Integer::sum), words.stream().min(Comparator.comparing(String::length)), words.stream().max(Comparator.comparing(w -> w.length() / 2))));
    show(() -> all(Arrays.toString(words.stream().toArray(String[]::new)), words.stream().toArray().length, words.stream().collect(StringBuilder::new, StringBuilder::append, StringBuilder::append)));
    show(() -> all(Stream.iterate(1, n -> n * 2).limit(5).toList(), Stream.iterate(1, n -> n < 9, n -> n + 3).toList(), Stream.generate(() -> "x").limit(2).toList(), Stream.concat(Stream.of(1), Stream.ofNullable(null)).toList()));
    show(() -> Stream.of(null, 1).findFirst());
    show(() -> Stream.of(1).limit(-1));
    show(() -> Stream.of(1, null).toList());
    show(() -> Arrays.stream(new int[] {1, 2, 3}, 1, 3).sum());
    var once = words.stream();
    once.forEach(w -> System.out.println(w));
    show(() -> once.count());
    for (int[] n : new int[][] {{}, {3, -1, 3, 10}, {Integer.MAX_VALUE, 1}}) {
      show(() -> all(IntStream.of(n).sum(), IntStream.of(n).min(), IntStream.of(n).max(), IntStream.of(n).average(), IntStream.of(n).findFirst(), IntStream.of(n).reduce((a, b) -> a - b), IntStream.of(n).summaryStatistics(), IntStream.of(n).distinct().sorted().boxed().toList()));
      Supplier<LongStream> longs = () -> IntStream.of(n).asLongStream();
      show(() -> all(longs.get().sum(), longs.get().min(), longs.get().max(), longs.get().average(), longs.get().findFirst(), longs.get().reduce((a, b) -> a * b), longs.get().summaryStatistics(), longs.get().asDoubleStream().boxed().toList()));
    }
    for (double[] n : new double[][] {{}, {0.1, 0.2, 0.3, 0.1}, {0.0, -0.0}, {1e16, 1, 1, -1e16}, {Double.POSITIVE_INFINITY, 1}, {Double.NaN, 1}}) {
      show(() -> all(DoubleStream.of(n).sum(), DoubleStream.of(n).min(), DoubleStream.of(n).max(), DoubleStream.of(n).average(), DoubleStream.of(n).findFirst(), DoubleStream.of(n).reduce(Double::sum), DoubleStream.of(n).summaryStatistics(), DoubleStream.of(n).distinct().sorted().boxed().toList()));
    }
    show(() -> all(IntStream.range(2, 5).boxed().toList(), IntStream.rangeClosed(Integer.MAX_VALUE - 1, Integer.MAX_VALUE).count(), LongStream.rangeClosed(1, 20).reduce(1, (a, b) -> a * b), IntStream.range(5, 2).count()));
    var tally = new IntSummaryStatistics();
    tally.accept(4);
    show(() -> all(tally.getCount(), tally.getSum(), tally.getMin(), tally.getMax(), tally.getAverage(), new LongSummaryStatistics(), new DoubleSummaryStatistics()));

    var sales = List.of(new Sale("Oslo", 2, 0.1), new Sale("Lima", 5, 0.2), new Sale("Oslo", 1, 0.7), new Sale("Pune", 5, 19.99));
    List<Collector<Sale, ?, ?>> collectors = List.of(
        Collectors.toList(), Collectors.toUnmodifiableList(), Collectors.mapping(Sale::city, Collectors.toSet()), Collectors.mapping(Sale::units, Collectors.toCollection(TreeSet::new)),
        Collectors.collectingAndThen(Collectors.toUnmodifiableSet(), Set::size), Collectors.toMap(Sale::city, Sale::units), Collectors.toMap(Sale::city, Sale::units, Integer::sum),
        Collectors.toMap(Sale::city, Sale::price, (a, b) -> b, LinkedHashMap::new), Collectors.toUnmodifiableMap(s -> 1, Sale::units, Integer::sum),
        Collectors.groupingBy(Sale::city), Collectors.groupingBy(Sale::units, Collectors.counting()), Collectors.groupingBy(Sale::city, TreeMap::new, Collectors.summingDouble(Sale::price)), Collectors.groupingBy(s -> null),
        Collectors.partitioningBy(s -> s.units() > 2), Collectors.mapping(Sale::city, Collectors.joining(", ", "<", ">")), Collectors.filtering(s -> s.units() > 2, Collectors.counting()),
        Collectors.flatMapping(s -> Stream.of(s.city(), "-"), Collectors.joining()), Collectors.teeing(Collectors.summingInt(Sale::units), Collectors.summingLong(Sale::units), (a, b) -> a + b),
        Collectors.reducing(0, Sale::units, Integer::sum), Collectors.mapping(Sale::city, Collectors.reducing("", String::concat)), Collectors.reducing((a, b) -> b),
        Collectors.minBy(Comparator.comparing(Sale::units)), Collectors.maxBy(Comparator.comparing(Sale::units)), Collectors.averagingInt(Sale::units), Collectors.averagingDouble(Sale::price),
        Collectors.summarizingInt(Sale::units), Collectors.summarizingLong(Sale::units), Collectors.summarizingDouble(Sale::price),
        Collector.<Sale, List<Sale>>of(ArrayList::new, List::add, (a, b) -> a), Collector.<Sale, List<Sale>, Integer>of(ArrayList::new, List::add, (a, b) -> a, List::size));
    for (var collector : collectors) {
      show(() -> sales.stream().collect(collector));
      show(() -> Stream.<Sale>empty().collect(collector));
    }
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
