import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class FunctionCases {
  record Person(String name, int age, long id, double height) {}

  public static void main(String[] args) {
    Function<Integer, Integer> twice = n -> n * 2;
    BiFunction<Integer, Integer, Integer> add = Integer::sum;
    Predicate<String> empty = String::isEmpty;
    Consumer<String> print = s -> System.out.println(s);
    show(() -> all(twice.andThen(n -> n + 1).apply(3), twice.compose((Integer n) -> n + 1).apply(3), add.andThen(twice).apply(1, 2), Function.identity().apply("x")));
    show(() -> all(empty.negate().test(""), empty.and(s -> true).test(""), empty.or(Predicate.isEqual("a")).test("a"), Predicate.not(empty).test("a")));
    show(() -> all(BinaryOperator.<String>minBy(Comparator.comparing(String::length)).apply("a", "b"), BinaryOperator.<String>maxBy(Comparator.naturalOrder()).apply("a", "b")));
    print.andThen(print).accept("twice");

    var people = List.of(new Person("Bo", 30, 2, 1.5), new Person("Al", 30, 1, 1.75), new Person("Cy", 20, 3, 1.5));
    for (Comparator<Person> order : List.of(
        Comparator.comparing(Person::name), Comparator.comparingInt(Person::age).reversed().thenComparing(Person::name),
        Comparator.comparingDouble(Person::height).thenComparingLong(Person::id), Comparator.comparingInt(Person::age).thenComparingDouble(Person::height))) {
      show(() -> people.stream().sorted(order).map(Person::name).toList() + " " + order.compare(people.get(0), people.get(2)));
    }
    show(() -> Stream.of("b", null, "a").sorted(Comparator.nullsFirst(Comparator.<String>naturalOrder())).toList());
    show(() -> Stream.of(null, "b", "a").sorted(Comparator.<String>nullsLast(null)).toList());

    for (Optional<String> o : List.of(Optional.of("a"), Optional.<String>empty(), Optional.ofNullable(""))) {
      show(() -> all(o, o.isPresent(), o.isEmpty(), o.hashCode(), o.equals(Optional.of("a")), o.orElse("x"), o.orElseGet(() -> "y"), o.filter(empty), o.map(s -> null), o.flatMap(Optional::of), o.or(() -> Optional.of("z")), o.stream().count(), o instanceof Optional));
      show(() -> o.get());
      show(() -> o.orElseThrow(() -> new IllegalStateException("none")));
      o.ifPresentOrElse(print, () -> print.accept("none"));
    }
    show(() -> all(OptionalInt.of(0), OptionalInt.empty(), OptionalLong.of(1).getAsLong(), OptionalDouble.of(2), OptionalDouble.of(2).hashCode(), OptionalInt.of(0).orElse(1), OptionalInt.of(1).equals(OptionalInt.of(1))));
    show(() -> Optional.of(null));
    show(() -> all(Objects.isNull(null), Objects.nonNull(1), Objects.equals(1.0, 1.0), Objects.equals(1, 1L), Objects.hashCode(null), Objects.toString(null), Objects.toString(null, "d"), Objects.compare("a", "c", String::compareTo)));
    show(() -> all(Objects.requireNonNullElse(null, 1), Objects.requireNonNullElseGet(null, () -> 2), Objects.requireNonNull(3)));
    show(() -> Objects.checkIndex(2, 2));
    try {
      Objects.requireNonNull(null, "name");
    } catch (NullPointerException e) {
      System.out.println(e);
    }
    Object plain = new Object();
    Comparable<String> comparable = "a";
    show(() -> all(System.identityHashCode(plain) == plain.hashCode(), plain.equals(plain), comparable.compareTo("c"), System.currentTimeMillis() > 0));

    var cause = new ArithmeticException("inner");
    for (Throwable t : List.of(new Throwable(), new Exception("m"), new RuntimeException(cause), new Error("m", cause), new StackOverflowError(), new AssertionError(1), new AssertionError(cause), new ClassCastException("m"),
        new IllegalArgumentException(""), new IllegalStateException((String) null), new IndexOutOfBoundsException("m"), new ArrayIndexOutOfBoundsException("m"), new StringIndexOutOfBoundsException("m"), new NegativeArraySizeException(),
        new NullPointerException("m"), new NumberFormatException("m"), new UnsupportedOperationException(), new SecurityException(), new CloneNotSupportedException(), new InterruptedException(), new java.io.IOException("m"),
        new NoSuchElementException("m"), new ConcurrentModificationException(), new EmptyStackException(), new java.time.DateTimeException("m"), new java.time.temporal.UnsupportedTemporalTypeException("m"), new Exception().initCause(cause))) {
      t.addSuppressed(cause);
      show(() -> all(t, t.getMessage(), t.getLocalizedMessage(), t.getCause(), t.getSuppressed().length, t instanceof RuntimeException, t instanceof IllegalArgumentException, t instanceof IndexOutOfBoundsException, t instanceof Error));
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
