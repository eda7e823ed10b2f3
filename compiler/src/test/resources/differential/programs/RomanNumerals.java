import java.util.*;
import java.util.stream.*;

public class RomanNumerals {
  private static final NavigableMap<Integer, String> NUMERALS = new TreeMap<>();

  static {
    int[] values = {1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1};
    String[] symbols = "M CM D CD C XC L XL X IX V IV I".split(" ");
    for (int i = 0; i < values.length; i++) NUMERALS.put(values[i], symbols[i]);
  }

  static String toRoman(int n) {
    var entry = NUMERALS.floorEntry(n);
    return entry == null ? "" : entry.getValue() + toRoman(n - entry.getKey());
  }

  public static void main(String[] args) {
    IntStream.of(4, 49, 1994, 3888).mapToObj(RomanNumerals::toRoman).forEach(System.out::println);
  }
}
