import java.math.BigDecimal;
import java.time.Duration;
import java.util.*;

class NewerMembers {
  public static void main(String[] args) {
    for (long n : new long[] {-7, 0, 7, Long.MIN_VALUE, Long.MAX_VALUE}) {
      System.out.println(Math.clamp(n, -1L, 5L) + " " + Math.ceilDiv(n, 2) + " " + Math.ceilDiv(n, -1L) + " " + Duration.ofSeconds(n).isPositive());
    }
    System.out.println(new StringBuilder().repeat('-', 3) + " " + BigDecimal.TWO);
    HashMap<Integer, String> sized = HashMap.newHashMap(3);
    for (int key : new int[] {17, 4, 2}) sized.put(key, "x");
    var linked = new LinkedHashMap<>(sized);
    var sorted = new TreeMap<>(sized);
    System.out.println(sized + " " + linked.pollFirstEntry() + " " + linked + " " + sorted.reversed());
    var ordered = new LinkedHashSet<>(List.of(3, 1, 2));
    var tree = new TreeSet<>(ordered);
    System.out.println(ordered.removeFirst() + " " + ordered.removeLast() + " " + tree.removeLast() + " " + tree.reversed());
  }
}
