import java.util.*;

public class Matrices {
  static long[][] multiply(long[][] a, long[][] b) {
    long[][] product = new long[a.length][b[0].length];
    for (int i = 0; i < a.length; i++)
      for (int j = 0; j < b[0].length; j++)
        for (int k = 0; k < b.length; k++) product[i][j] += a[i][k] * b[k][j];
    return product;
  }

  public static void main(String[] args) {
    long[][] result = {{1, 0}, {0, 1}}, base = {{1, 1}, {1, 0}};
    for (int n = 95; n > 0; n >>= 1) {
      if ((n & 1) == 1) result = multiply(result, base);
      base = multiply(base, base);
    }
    System.out.println(Arrays.deepToString(result));
    System.out.println(Arrays.stream(result).mapToLong(row -> row[0]).sum());
  }
}
