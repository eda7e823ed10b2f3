import java.util.*;

public class Queens {
  static int solutions;

  static void place(int size, int row, int columns, int left, int right, Deque<Integer> chosen) {
    if (row == size) {
      if (solutions++ == 0) System.out.println(chosen);
      return;
    }
    for (int free = ~(columns | left | right) & ((1 << size) - 1); free != 0; free &= free - 1) {
      int bit = Integer.lowestOneBit(free);
      chosen.addLast(Integer.numberOfTrailingZeros(bit));
      place(size, row + 1, columns | bit, (left | bit) << 1, (right | bit) >>> 1, chosen);
      chosen.removeLast();
    }
  }

  public static void main(String[] args) {
    place(6, 0, 0, 0, 0, new ArrayDeque<>());
    System.out.println(solutions + " " + Integer.toBinaryString(solutions));
  }
}
