import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Corners {
  static int trace(String label, int value) {
    System.out.print(label + " ");
    return value;
  }

  interface Visitor<R> { R visit(Leaf leaf); }
  interface Tree { <R> R accept(Visitor<R> visitor); }
  static class Leaf implements Tree {
    final float weight = 1.5f;
    final Float boxed = weight;
    public <R> R accept(Visitor<R> visitor) { return visitor.visit(this); }
  }

  static class Holder<T extends Number & Comparable<T>> {
    T value;
    T[] spare;
    Holder(T value) { this.value = value; }
    boolean above(T other) { return value.compareTo(other) > 0 && value.doubleValue() > 0; }
    @SuppressWarnings("unchecked") T from(Object o) { return (T) o; }
  }

  static class Cell { int n; long big; char c; Double real = 0.0; String text; Cell next; byte[] bytes = new byte[1]; }

  interface Described {
    String toString();
    boolean equals(Object other);
    int size();
  }

  interface A { default String id() { return "A"; } }
  interface B extends A { default String id() { return "B"; } }
  abstract static class Half implements A, Described {}
  static class Whole extends Half implements B {
    public int size() { return 1; }
    @Override public String toString() { return "whole"; }
  }
  static class Lower extends Whole {
    @Override public String id() { return super.id() + "lower"; }
  }

  static class Keywords {
    int constructor = 1, prototype = 2, length = 3, __proto__ = 4;
    int then() { return 5; }
    int valueOf() { return 6; }
    String className() { return "mine"; }
    int toString(int radix) { return radix; }
    @Override public String toString() { return "keywords"; }
  }

  static <T> T first(T... values) { return values[0]; }
  static <T extends Throwable> void sneak(Throwable t) throws T { throw (T) t; }

  public static void main(String[] args) {
    int[] numbers = {0, 0};
    numbers[trace("index", 1)] = trace("value", 2) - trace("right", 1);
    Cell cell = new Cell(), old = cell;
    cell.next = cell = new Cell();
    old.n += old.n++ + 3;
    old.big <<= 2;
    old.c += 65;
    old.real += 1;
    old.text += old.c;
    old.bytes[0] -= 129;
    System.out.println((old.next == cell) + " " + old.n + old.big + old.c + old.real + old.text + old.bytes[0]);
    double weight = new Leaf().accept(leaf -> leaf.weight * 2);
    Holder<Integer> holder = new Holder<>(3);
    holder.value++;
    holder.value += 2;
    System.out.println(weight + " " + new Leaf().boxed + holder.above(2) + (holder.value + holder.from(1)) + new Holder<>(0.5).above(1.0));
    Described described = new Lower();
    System.out.println(described + " " + described.toString() + described.equals(described) + ((A) described).id());
    Keywords keywords = new Keywords();
    System.out.println("" + keywords + keywords.constructor + keywords.prototype + keywords.length + keywords.__proto__ + keywords.then() + keywords.valueOf() + keywords.className() + keywords.toString(2));
    long wide = first(1, 2);
    var mixed = numbers[0] > 0 ? 1 : "one";
    Object either = numbers[1] > 0 ? (Object) 1.0 : (Object) 2;
    double chosen = switch (numbers[1]) { case 0 -> 'a'; case 1 -> first(7L); default -> 0.5f; };
    System.out.println(wide + " " + mixed + either + chosen + first('x', 1) + (char) first(65).intValue());
    final int constant = 'a';
    char narrowed = constant + 1;
    switch (narrowed) {
      case constant -> System.out.println("a");
      case constant + 1 -> System.out.println("b");
      default -> {}
    }
    try {
      Corners.<RuntimeException>sneak(new Exception("checked"));
    } catch (Exception e) {
      System.out.println(e.getMessage());
    }
    int result = switch (numbers[1]) {
      default -> {
        try {
          yield 1 / numbers[0];
        } catch (ArithmeticException e) {
          yield switch (e.getMessage()) { case "/ by zero" -> -1; default -> -2; };
        } finally {
          numbers[0] = 9;
        }
      }
    };
    System.out.println(result + " " + numbers[0]);
    for (Object o : List.of("s", 1, List.of(), new int[0], Optional.empty(), new StringBuilder(), new Whole())) {
      System.out.println((o instanceof Comparable) + " " + (o instanceof CharSequence) + (o instanceof Iterable) + (o instanceof Number) + (o instanceof Record));
    }
    List<? extends Character> letters = List.of('a', 'b');
    for (int code : letters) System.out.println(code);
    Object text = "a";
    text += "b";
    System.out.println(text + " " + Stream.of(1, "a", 2.0).filter(String.class::isInstance).map(String.class::cast).toList());
    System.out.println(Arrays.deepToString(new char[][] {{'a'}, null}) + Arrays.deepToString(new double[1][1][1]));
    StringBuilder changing = new StringBuilder("x");
    System.out.println(changing.length() + "" + changing.append("y").length() + Corners.class.getSimpleName() + " " + Leaf.class);
    Iterable<Integer> counted = () -> IntStream.range(0, 2).boxed().iterator();
    for (int n : counted) System.out.println(n);
    Comparable<String> byLength = other -> 3 - other.length();
    BinaryOperator<Double> larger = Math::max;
    ToIntFunction<Character> code = c -> c;
    Function<Character, String> shown = String::valueOf;
    IntFunction<String> digits = Integer::toString;
    Supplier<List<String>> fresh = ArrayList::new;
    Function<int[], int[]> copier = int[]::clone;
    BiFunction<String, Object[], String> formatter = (pattern, values) -> pattern.formatted(values);
    System.out.println(byLength.compareTo("a") + " " + larger.apply(1.0, 2.0) + code.applyAsInt('a') + shown.apply('b') + digits.apply(5) + fresh.get() + copier.apply(numbers)[0] + formatter.apply("%s", new Object[] {1.0}));
    Map<String, Integer> braces = new HashMap<>() {{ put("a", 1); }};
    System.out.println(braces + " " + A.class.isInstance(described) + Tree.class.isInstance(described) + A.class);
  }
}
