import java.util.*;
import java.util.function.*;

class RandomCases {
  public static void main(String[] args) {
    for (long seed : new long[] {0, 42, -1, Long.MIN_VALUE}) {
      var random = new Random(seed);
      for (int i = 0; i < 5; i++) {
        show(() -> all(random.nextInt(), random.nextInt(10), random.nextInt(64), random.nextInt(1500000000), random.nextLong(), random.nextBoolean(), Float.floatToIntBits(random.nextFloat()), random.nextDouble(), (float) random.nextGaussian() + 0.0));
        show(() -> all(random.nextInt(-5, 6), random.nextInt(0, 8), random.nextInt(-2000000000, 2000000000), random.nextLong(1000), random.nextLong(-9, Long.MAX_VALUE), random.nextDouble(3), random.nextDouble(-1, 2)));
      }
      random.setSeed(5);
      show(() -> all(random.ints(4, 1, 7).boxed().toList(), random.ints(0, 100).limit(2).sum()));
      show(() -> random.nextInt(0));
      show(() -> random.nextInt(3, 3));
    }
    show(() -> all(new Random().nextInt(1), java.util.concurrent.ThreadLocalRandom.current().nextInt(4, 5)));
    var id = UUID.fromString("F81D4FAE-7dec-11d0-a765-00a0c91e6bf6");
    show(() -> all(id, id.hashCode(), id.version(), id.getMostSignificantBits(), id.getLeastSignificantBits(), id.compareTo(new UUID(1, 2)), id.equals(UUID.fromString(id.toString())), UUID.fromString("1-2-3-4-5")));
    show(() -> UUID.fromString("nope"));
    kind(() -> UUID.fromString("x-2-3-4-5"));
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

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
