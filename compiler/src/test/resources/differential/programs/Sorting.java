import java.util.*;

public class Sorting {
  static <T> void quicksort(T[] items, int low, int high, Comparator<? super T> order) {
    if (low >= high) return;
    T pivot = items[(low + high) >>> 1];
    int i = low, j = high;
    while (i <= j) {
      while (order.compare(items[i], pivot) < 0) i++;
      while (order.compare(items[j], pivot) > 0) j--;
      if (i <= j) {
        T held = items[i];
        items[i++] = items[j];
        items[j--] = held;
      }
    }
    quicksort(items, low, j, order);
    quicksort(items, i, high, order);
  }

  static class ByLength implements Comparator<String> {
    @Override public int compare(String a, String b) { return a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b); }
  }

  public static void main(String[] args) {
    String[] words = List.of("pear", "fig", "banana", "kiwi", "apple").toArray(String[]::new);
    quicksort(words, 0, words.length - 1, new ByLength().reversed());
    System.out.println(Arrays.toString(words) + Arrays.toString(Arrays.copyOfRange(words, 1, 3)));
    int[] numbers = {9, -2, 30, 4};
    Arrays.sort(numbers);
    System.out.println(Arrays.binarySearch(numbers, 9) + " " + Arrays.binarySearch(numbers, 5));
  }
}
