import java.util.*;
import java.util.stream.*;

public class Bowling {
  static int score(int... rolls) {
    int total = 0;
    for (int frame = 0, i = 0; frame < 10; frame++) {
      boolean strike = rolls[i] == 10;
      int pins = rolls[i] + rolls[i + 1];
      total += strike || pins == 10 ? pins + rolls[i + 2] : pins;
      i += strike ? 1 : 2;
    }
    return total;
  }

  public static void main(String[] args) {
    System.out.println(score(Collections.nCopies(12, 10).stream().mapToInt(Integer::intValue).toArray()));
    System.out.println(score(IntStream.generate(() -> 5).limit(21).toArray()));
    try {
      score(3, 4, 5);
    } catch (IndexOutOfBoundsException e) {
      System.out.println("Unfinished: " + e.getMessage());
    }
  }
}
