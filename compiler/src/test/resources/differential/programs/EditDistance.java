import java.util.*;

public class EditDistance {
  static int distance(String a, String b) {
    int[] previous = new int[b.length() + 1];
    Arrays.setAll(previous, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] current = new int[b.length() + 1];
      current[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int swap = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(swap, Math.min(previous[j], current[j - 1]) + 1);
      }
      System.arraycopy(current, 0, previous, 0, current.length);
    }
    return previous[b.length()];
  }

  public static void main(String[] args) {
    String[] words = {"sitting", "mitten", "kitchen", "knitting"};
    Arrays.sort(words, Comparator.<String>comparingInt(word -> distance("kitten", word)).thenComparing(String.CASE_INSENSITIVE_ORDER));
    System.out.println(String.join(" < ", words));
  }
}
