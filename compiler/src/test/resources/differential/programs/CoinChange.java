import java.util.*;

public class CoinChange {
  private static final Map<String, Long> MEMO = new HashMap<>();

  static long ways(int amount, List<Integer> coins) {
    if (amount == 0) return 1;
    if (amount < 0 || coins.isEmpty()) return 0;
    String key = amount + ":" + coins.size();
    Long known = MEMO.get(key);
    if (known == null) {
      known = ways(amount - coins.get(0), coins) + ways(amount, coins.subList(1, coins.size()));
      MEMO.put(key, known);
    }
    return known;
  }

  public static void main(String[] args) {
    System.out.println(ways(100, List.of(50, 25, 10, 5, 1)));
    BitSet payable = new BitSet();
    payable.set(0);
    for (int amount = 1; amount < 30; amount++) {
      for (int coin : new int[] {6, 9, 20}) if (amount >= coin && payable.get(amount - coin)) payable.set(amount);
    }
    System.out.println(payable + " " + payable.cardinality());
  }
}
