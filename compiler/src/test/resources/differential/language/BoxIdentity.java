import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class BoxIdentity {
  static <T> boolean same(T a, T b) {
    return a == b;
  }

  public static void main(String[] args) throws Exception {
    System.out.println(
        same(1, 1)
            + " "
            + same('a', 'a')
            + " "
            + same((byte) 1, (byte) 1)
            + " "
            + same((short) 5, (short) 5)
            + " "
            + same(1L, 1L)
            + " "
            + same(true, true));
    System.out.println(
        same(1, 1L) + " " + same(1.0, 1.0) + " " + same('a', 97) + " " + same("a", "a"));
    Object o = 'c';
    System.out.println(o == (Object) 'c');
    Object n = 5;
    System.out.println(n == (Object) 5);
    System.out.println(
        Long.valueOf(1).equals(1)
            + " "
            + Double.valueOf(0).equals(-0.0)
            + " "
            + Double.valueOf(Double.NaN).equals(Double.NaN));
    Set<Short> set = new HashSet<>();
    for (short i = 0; i < 5; i++) {
      set.add(i);
      set.remove(i - 1);
    }
    System.out.println(set.size());
  }
}
