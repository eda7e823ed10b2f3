public class ArrayUse {
  static int calls;
  static int next() { return calls++; }
  static String count(String label, int... values) { return label + values.length; }
  static String objects(Object... values) { return values == null ? "null" : values.length + ":" + (values.length > 0 ? values[0] instanceof Double : "-"); }
  static double total(double... values) {
    double sum = 0;
    for (double value : values) sum += value;
    return sum;
  }

  public static void main(String[] args) {
    int[] a = new int[3];
    long[][] grid = new long[2][3];
    String[][] ragged = new String[2][];
    boolean[] flags = new boolean[1];
    char[] letters = {'x', 66};
    double[] reals = {1, 'a', 2L};
    grid[1][2]++;
    a[next()] += 5;
    a[next()]--;
    a[next()] = next();
    letters[0] += 1;
    System.out.println(a[0] + " " + a[1] + " " + a[2] + " " + grid[0][2] + grid[1][2] + ragged[1] + flags[0] + letters[0] + letters[1] + reals[1]);
    int[] copy = a.clone();
    copy[0] = 9;
    int at = 0;
    a[at] = at = 2;
    System.out.println(a[0] + " " + copy[0] + " " + a[2] + " " + (a == copy) + a.equals(a));
    for (long widened : a) System.out.println(widened << 40);
    for (Object boxed : reals) System.out.println(boxed);
    for (int index : new int[] {-1, 3}) {
      try {
        a[index] = 1;
      } catch (ArrayIndexOutOfBoundsException e) {
        System.out.println(e.getMessage());
      }
    }
    try {
      int[][] bad = new int[0][-2];
    } catch (NegativeArraySizeException e) {
      System.out.println(e);
    }
    try {
      System.out.println(ragged[0][0]);
    } catch (NullPointerException e) {
      System.out.println("null row");
    }
    System.out.println(count("a") + count("b", 1, 2) + count("c", a) + total(1, 2L, 'a'));
    System.out.println(objects() + objects(1.0) + objects(a) + objects((Object[]) new String[2]) + objects((Object[]) null) + objects((Object) null));
  }
}
