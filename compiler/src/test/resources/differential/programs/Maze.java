import java.util.*;
import java.util.stream.*;

public class Maze {
  private static final int[][] MOVES = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};

  public static void main(String[] args) {
    char[][] grid = Stream.of("S.#..", ".##.#", "....#", "#.#.E").map(String::toCharArray).toArray(char[][]::new);
    Queue<int[]> queue = new LinkedList<>();
    Set<List<Integer>> seen = new HashSet<>();
    queue.add(new int[] {0, 0, 0});
    while (!queue.isEmpty()) {
      int[] at = queue.remove();
      if (grid[at[0]][at[1]] == 'E') System.out.println("Steps: " + at[2]);
      for (int[] move : MOVES) {
        int row = at[0] + move[0], column = at[1] + move[1];
        if (row >= 0 && row < grid.length && column >= 0 && column < grid[row].length && grid[row][column] != '#' && seen.add(List.of(row, column))) {
          queue.add(new int[] {row, column, at[2] + 1});
        }
      }
    }
  }
}
