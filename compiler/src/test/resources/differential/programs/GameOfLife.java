import java.util.*;
import java.util.stream.*;

public class GameOfLife {
  record Cell(int x, int y) {
    Stream<Cell> neighbours() {
      return IntStream.rangeClosed(-1, 1).boxed()
          .flatMap(dx -> IntStream.rangeClosed(-1, 1).mapToObj(dy -> new Cell(x + dx, y + dy)))
          .filter(cell -> !cell.equals(this));
    }
  }

  static Set<Cell> step(Set<Cell> alive) {
    Map<Cell, Integer> counts = new HashMap<>();
    alive.stream().flatMap(Cell::neighbours).forEach(cell -> counts.merge(cell, 1, Integer::sum));
    counts.entrySet().removeIf(e -> e.getValue() != 3 && !(e.getValue() == 2 && alive.contains(e.getKey())));
    return new HashSet<>(counts.keySet());
  }

  public static void main(String[] args) {
    Set<Cell> alive = Set.of(new Cell(1, 0), new Cell(2, 1), new Cell(0, 2), new Cell(1, 2), new Cell(2, 2));
    for (int i = 0; i < 4; i++) alive = step(alive);
    char[][] board = new char[5][5];
    for (char[] row : board) Arrays.fill(row, '.');
    alive.forEach(cell -> board[cell.y()][cell.x()] = '#');
    for (char[] row : board) System.out.println(new String(row));
  }
}
