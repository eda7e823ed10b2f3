public class Boxing {
  static <T> T same(T value) { return value; }
  static String kind(Object value) {
    if (value instanceof Integer n) return "int " + (n + 1);
    if (value instanceof Long n) return "long " + n * 2;
    if (value instanceof Double n) return "double " + n / 2;
    if (value instanceof Float n) return "float " + n;
    if (value instanceof Character c) return "char " + (c + 1);
    if (value instanceof Byte n) return "byte " + n;
    if (value instanceof Short n) return "short " + n;
    if (value instanceof Boolean yes && yes) return "yes";
    return value instanceof String ? "text" : "other";
  }
  static <T extends Integer> int twice(T value) { return value * 2; }

  public static void main(String[] args) {
    for (Object value : new Object[] {1, 2L, 3.0, 4f, 'c', (byte) 6, (short) 7, true, false, "s", null}) {
      System.out.println(kind(value) + " " + value);
    }
    Character letter = 65;
    Byte small = 127;
    Double real = 1.0;
    Integer whole = 5;
    Long big = 7L;
    letter++;
    small++;
    real *= 3;
    whole += 2;
    long widened = whole;
    double fraction = big--;
    System.out.println("" + letter + small + real + whole + widened + fraction + big + twice(4));
    System.out.println((true ? 1 : 2.0) + " " + (true ? whole : real) + " " + (true ? 'a' : "b") + " " + (false ? 1 : null));
    double sum = same(1.5) + same(2) + same('a');
    Object boxed = 3;
    System.out.println(sum + " " + ((int) boxed + 1) + " " + (whole == 7) + " " + (Object) 1.0 + (double) whole);
    Integer missing = same(null);
    try {
      int n = missing;
      System.out.println("no exception");
    } catch (NullPointerException e) {
      System.out.println("unboxed null");
    }
    try {
      Boolean flag = same(null);
      System.out.println(flag ? 1 : 2);
    } catch (NullPointerException e) {
      System.out.println("null condition");
    }
    try {
      System.out.println((long) boxed);
    } catch (ClassCastException e) {
      System.out.println("not a long");
    }
    System.out.println(boxed.equals(3) + " " + boxed.equals(3L) + " " + boxed.equals(3.0) + " " + real.equals(3.0));
  }
}
