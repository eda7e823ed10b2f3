import java.util.*;
import java.util.stream.*;

public class Sudoku {
  static boolean solve(int[][] grid) {
    for (int cell = 0; cell < 16; cell++) {
      int row = cell / 4, col = cell % 4;
      if (grid[row][col] != 0) continue;
      for (int candidate = 1; candidate <= 4; candidate++) {
        final int value = candidate;
        if (IntStream.range(0, 4).anyMatch(i -> grid[row][i] == value || grid[i][col] == value || grid[row / 2 * 2 + i / 2][col / 2 * 2 + i % 2] == value)) continue;
        grid[row][col] = value;
        if (solve(grid)) return true;
      }
      grid[row][col] = 0;
      return false;
    }
    return true;
  }

  public static void main(String[] args) {
    int[][] puzzle = {{1, 0, 0, 0}, {0, 0, 3, 0}, {0, 4, 0, 0}, {0, 0, 0, 2}};
    int[][] copy = Arrays.stream(puzzle).map(int[]::clone).toArray(int[][]::new);
    System.out.println(solve(copy) + " " + Arrays.deepToString(copy) + Arrays.deepEquals(puzzle, copy));
  }
}
