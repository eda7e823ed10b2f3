import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class ArrayTypes {
  static void attempt(Runnable code) {
    try {
      code.run();
      System.out.println("fine");
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  static class Animal {}

  static class Dog extends Animal {}

  static class Cat extends Animal {}

  static <T> void put(T[] all, T one) {
    all[0] = one;
  }

  @SafeVarargs
  static <T> T[] pack(T... all) {
    return all;
  }

  static String kind(Object o) {
    return o instanceof int[] a
        ? "ints" + a.length
        : o instanceof String[]
            ? "strings"
            : o instanceof int[][]
                ? "grid"
                : o instanceof Animal[]
                    ? "animals"
                    : o instanceof Comparable<?>[]
                        ? "comparables"
                        : o instanceof Object[]
                            ? "objects"
                            : o instanceof char[] ? "chars" : "other";
  }

  public static void main(String[] args) throws Exception {
    Object[] strings = new String[1];
    attempt(() -> strings[0] = "s");
    attempt(() -> strings[0] = null);
    attempt(() -> strings[0] = 1);
    attempt(() -> strings[1] = 1);
    try {
      strings[0] = 1.5;
    } catch (ArrayStoreException e) {
      System.out.println(e.getMessage());
    }
    Animal[] dogs = new Dog[1];
    attempt(() -> dogs[0] = new Dog());
    attempt(() -> dogs[0] = new Cat());
    attempt(() -> put(new Integer[1], "s"));
    attempt(() -> put(new Number[1], 1.0));
    Object[] grid = new int[2][2];
    attempt(() -> grid[0] = new int[1]);
    attempt(() -> grid[0] = new long[1]);
    attempt(() -> Arrays.fill(strings, 1));
    attempt(() -> System.arraycopy(new Object[] {1}, 0, strings, 0, 1));
    attempt(() -> List.<Object>of(1).toArray(new String[0]));
    attempt(() -> Arrays.setAll(strings, i -> i));
    attempt(() -> Arrays.asList(strings).set(0, 1));
    attempt(() -> Stream.<Object>of(1).toArray(String[]::new));
    for (Object o :
        new Object[] {
          new int[2],
          "a b".split(" "),
          new int[1][1],
          grid[1],
          dogs,
          dogs.clone(),
          Arrays.copyOf(strings, 2),
          new Integer[0],
          List.of("a").toArray(),
          List.of("a").toArray(new String[0]),
          "a".toCharArray(),
          new double[0],
          pack("a"),
          pack(1, 2),
          Stream.of("a").toArray(String[]::new),
          IntStream.of(1).toArray(),
          Single.values(),
          5,
          null
        }) System.out.println(kind(o));
    attempt(
        () -> {
          String[] s = (String[]) List.of("a").toArray();
        });
    attempt(
        () -> {
          String[] s = (String[]) strings;
        });
    attempt(
        () -> {
          long[] l = (long[]) (Object) new int[0];
        });
    attempt(
        () -> {
          Object[] l = (Object[]) (Object) new int[0];
        });
    System.out.println(
        strings.getClass().getSimpleName()
            + " "
            + grid.getClass().getName()
            + " "
            + dogs.getClass()
            + " "
            + (grid.getClass() == int[][].class)
            + " "
            + ((Object) grid).getClass().isArray()
            + " "
            + int[].class.isInstance(grid[0]));
    System.out.println(
        Arrays.deepToString(
            new Object[] {
              1, new double[] {1}, new char[] {'c'}, new Object[] {new float[] {0.1f}, null}
            }));
  }

  enum Single {
    ONE
  }
}
