import java.util.*;
import java.util.function.*;

class ArrayCases {
  public static void main(String[] args) {
    int[] ints = {10, -2, 9, 100, 9};
    long[] longs = {3, -1, 1L << 40};
    double[] doubles = {Double.NaN, 0.0, -0.0, 2, -1};
    char[] chars = {'z', 'a'};
    String[] words = {"pear", "Fig", "apple"};
    Arrays.sort(ints, 1, 4);
    show(() -> Arrays.toString(ints));
    Arrays.sort(ints);
    Arrays.sort(longs);
    Arrays.sort(doubles);
    Arrays.sort(chars);
    Arrays.sort(words, Comparator.comparing(String::length));
    show(() -> all(Arrays.toString(ints), Arrays.toString(longs), Arrays.toString(doubles), Arrays.toString(chars), Arrays.toString(words), Arrays.toString(new float[] {0.1f}), Arrays.toString((int[]) null)));
    show(() -> all(Arrays.hashCode(ints), Arrays.hashCode(longs), Arrays.hashCode(doubles), Arrays.hashCode(words), Objects.hash(1, "a", null, 2.0)));
    show(() -> all(Arrays.equals(ints, ints.clone()), Arrays.equals(ints, null), Arrays.equals(doubles, doubles.clone()), Arrays.deepEquals(new int[][] {{1}}, new int[][] {{1}}), Arrays.compare(ints, new int[] {-2}), Arrays.compare(new int[] {1}, ints)));
    show(() -> all(Arrays.binarySearch(ints, 9), Arrays.binarySearch(ints, 11), Arrays.binarySearch(doubles, -0.0)));
    for (int n : new int[] {-1, 0, 2, 6}) {
      kind(() -> Arrays.toString(Arrays.copyOf(ints, n)));
      kind(() -> Arrays.toString(Arrays.copyOf(longs, n)));
      kind(() -> Arrays.toString(Arrays.copyOf(words, n)));
      kind(() -> Arrays.toString(Arrays.copyOf(new boolean[1], n)));
      kind(() -> Arrays.toString(Arrays.copyOfRange(ints, n, 6)));
      kind(() -> Arrays.toString(Arrays.copyOfRange(longs, 1, n)));
      kind(() -> Arrays.toString(Arrays.copyOfRange(words, n, 4)));
      kind(() -> Arrays.toString(Arrays.copyOfRange(new boolean[1], 0, n)));
      run(() -> Arrays.fill(ints, 1, n, n));
      kind(() -> { System.arraycopy(ints, 0, ints, 1, n); return Arrays.toString(ints); });
    }
    Arrays.fill(chars, 'q');
    Arrays.setAll(ints, i -> i * i);
    Arrays.asList(words).set(0, "set");
    show(() -> all(new String(chars), Arrays.toString(ints), words[0]));
    show(() -> all(Arrays.deepToString(new int[][] {{1, 2}, null, {}}), Arrays.deepToString(new double[][][] {{{1}}}), Arrays.deepToString(new char[][] {chars}), Arrays.deepToString(new String[][] {words}), Arrays.deepToString(new float[][] {{0.1f}})));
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
