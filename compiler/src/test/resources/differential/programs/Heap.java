import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Heap {
  static class MinHeap<T extends Comparable<? super T>> {
    private T[] a;
    private int n;

    @SuppressWarnings("unchecked")
    MinHeap() {
      a = (T[]) new Comparable[2];
    }

    void add(T x) {
      if (n == a.length) a = Arrays.copyOf(a, n * 2);
      a[n] = x;
      for (int i = n++; i > 0 && a[i].compareTo(a[(i - 1) / 2]) < 0; i = (i - 1) / 2)
        swap(a, i, (i - 1) / 2);
    }

    T poll() {
      if (n == 0) throw new NoSuchElementException("empty");
      T top = a[0];
      a[0] = a[--n];
      a[n] = null;
      for (int i = 0, c; (c = 2 * i + 1) < n; i = c) {
        if (c + 1 < n && a[c + 1].compareTo(a[c]) < 0) c++;
        if (a[i].compareTo(a[c]) <= 0) break;
        swap(a, i, c);
      }
      return top;
    }

    static <T> void swap(T[] a, int i, int j) {
      T t = a[i];
      a[i] = a[j];
      a[j] = t;
    }
  }

  public static void main(String[] args) throws Exception {
    var h = new MinHeap<Character>();
    for (char c : "heapsort".toCharArray()) h.add(c);
    var sb = new StringBuilder();
    try {
      while (true) sb.append(h.poll());
    } catch (NoSuchElementException e) {
      System.out.println(sb + " " + e.getMessage());
    }
    var d = new MinHeap<java.time.LocalDate>();
    d.add(java.time.LocalDate.of(2020, 2, 2));
    d.add(java.time.LocalDate.of(2019, 1, 1));
    d.add(java.time.LocalDate.of(2021, 1, 1));
    System.out.println(d.poll().getYear());
    String[] w = {"a", "b"};
    MinHeap.swap(w, 0, 1);
    System.out.println(Arrays.toString(w));
  }
}
