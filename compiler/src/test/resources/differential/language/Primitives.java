public class Primitives {
  static int i(int n) { return n; }
  static long l(long n) { return n; }
  static double d(double n) { return n; }
  static float f(float n) { return n; }

  public static void main(String[] args) {
    System.out.println(i(Integer.MAX_VALUE) + 1);
    System.out.println(i(123456789) * 987654321);
    System.out.println(i(-7) / 2 + " " + i(-7) % 2 + " " + i(7) % -2 + " " + i(-4) % 2);
    System.out.println(i(Integer.MIN_VALUE) / i(-1) + " " + -i(Integer.MIN_VALUE) + " " + 1.0 / -i(0));
    System.out.println((l(1) << 40) + " " + (l(Long.MAX_VALUE) + 1) + " " + l(Long.MIN_VALUE) / -1);
    System.out.println((i(-1) >>> 28) + " " + (i(-1) >>> 0) + " " + (i(1) << 33) + " " + (i(1) << l(35)));
    System.out.println((l(-1) >>> 60) + " " + (l(-8) >> 65) + " " + (l(1) << i(-1)) + " " + ~l(5));
    System.out.println(d(1) + " " + d(1e7) + " " + (d(0.1) + 0.2) + " " + -d(0) + " " + d(1) / 0 + " " + d(0) / 0);
    System.out.println(f(0.1f) + f(0.2f) + " " + (double) f(0.1f) + " " + f(1) / 3 + " " + (float) d(1e40));
    System.out.println((int) d(3.99) + " " + (int) d(-3.99) + " " + (int) d(1e20) + " " + (int) d(Double.NaN));
    System.out.println((long) d(1e30) + " " + (long) d(-1e30) + " " + (long) d(Double.NaN) + " " + (long) f(-2.5f));
    System.out.println((byte) i(200) + " " + (short) i(70000) + " " + (int) (char) i(-1) + " " + (byte) d(1e10));
    System.out.println((int) l(1L << 35 | 7) + " " + (long) (float) l(0x4000004000000001L) + " " + (long) (double) l(9007199254740993L));
    System.out.println(d(5.5) % 2 + " " + d(-5.5) % 2 + " " + (i(16777217) == f(16777216f)) + " " + (l(1) == 1.0));
    char c = 'a';
    c += 2;
    c++;
    System.out.println(c + " " + (c + 1) + " " + (char) (c + 1) + " " + +c + ('a' + 'b') + (true ? c : 0) + (true ? c : i(0)));
    byte b = 127;
    b++;
    short s = 1;
    s -= 40000;
    int n = -7;
    n /= 2;
    int m = 5;
    m *= 1.5;
    m += 3_000_000_000L;
    b >>>= 1;
    System.out.println(b + " " + s + " " + n + " " + m);
    int k = 1;
    k = k++ + ++k * k--;
    k += k += 2;
    System.out.println(k);
    boolean yes = i(1) > 0;
    yes ^= true;
    yes |= i(2) > 1 & i(3) < 4;
    System.out.println(yes + " " + (yes ^ yes) + " " + (0b101 | 0x10 | 017) + " " + 0xFFFFFFFF + " " + 0x8000000000000000L);
    try {
      int unused = i(1) / i(0);
    } catch (ArithmeticException e) {
      System.out.println(e.getMessage());
    }
    try {
      long unused = l(1) % l(0);
    } catch (ArithmeticException e) {
      System.out.println(e);
    }
    System.out.println(1 + 2 + "x" + 1 + 2 + 'c' + 1.5f + null + true + 5L + (char) 65);
    String none = null;
    none += none;
    none += 1.0;
    none += 'x';
    System.out.println(none + "\u00e9\t\"\\\u2028</script>" + """
        a text
          block\s""");
  }
}
