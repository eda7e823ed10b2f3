import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Cloning {
  static class Base {
    int n = 1;
    int[] a = {1};

    Object copy() throws CloneNotSupportedException {
      return super.clone();
    }
  }

  static class Yes extends Base implements Cloneable {
    String s = "s";
    static int made;

    Yes() {
      made++;
    }

    @Override
    public Yes clone() {
      try {
        Yes y = (Yes) super.clone();
        y.a = a.clone();
        return y;
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  public static void main(String[] args) throws Exception {
    Yes y = new Yes(), z = y.clone();
    z.a[0] = 5;
    z.n++;
    System.out.println(y.a[0] + " " + y.n + z.s + Yes.made + (y.copy() instanceof Yes));
    try {
      new Base().copy();
    } catch (CloneNotSupportedException e) {
      System.out.println(e.getMessage());
    }
    int[][] grid = {{1}}, copy = grid.clone();
    copy[0][0] = 2;
    System.out.println(grid[0][0]);
  }
}
