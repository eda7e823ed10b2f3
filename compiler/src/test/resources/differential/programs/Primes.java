import java.util.*;
import java.util.stream.*;

public class Primes {
  static List<Long> factors(long n) {
    List<Long> found = new ArrayList<>();
    for (long p = 2; p * p <= n; p++) {
      for (; n % p == 0; n /= p) found.add(p);
    }
    if (n > 1) found.add(n);
    return found;
  }

  public static void main(String[] args) {
    boolean[] composite = new boolean[60];
    for (int i = 2; i <= Math.sqrt(composite.length); i++) {
      for (int j = i * i; j < composite.length; j += i) composite[j] = true;
    }
    System.out.println(Arrays.toString(IntStream.range(2, 60).filter(i -> !composite[i]).toArray()));
    System.out.println(factors(600851475143L));
  }
}
