import java.math.*;
import java.util.*;
import java.util.function.*;

class FormatCases {
  public static void main(String[] args) {
    Object[] values = {null, true, "text", 'c', 0, -42, 1234567, (byte) -1, (short) 65, Long.MIN_VALUE, new BigInteger("-123456789012345678901"), 0.0, -0.0, 0.5, 2.675, -1234567.891, 0.00009999999, 999999.5, 1e-10, 1e21, 0.1f, Double.NaN, Double.NEGATIVE_INFINITY, new BigDecimal("-1234.565"), new BigDecimal("1E+3"), List.of(1.0)};
    String[] formats = {"%s", "%S", "[%6s]", "[%-6.2s]", "%b", "%h", "%d", "%,d", "%+d", "% d", "%(,d", "%010d", "%,012d", "%-8d|", "%x", "%#X", "%#010x", "%o", "%f", "%.0f", "%.2f", "%,.1f", "%012.3f", "%(.2f", "%+10.1f", "%#.0f", "%e", "%.2E", "%g", "%.3g"};
    for (String format : formats) {
      for (Object value : values) {
        kind(() -> String.format(format, value));
      }
    }
    for (String format : new String[] {"%2$s %1$s %s %<s", "100%%%n", "%5%", "%3$s", "%s %s %s", "%<s", "%", "% ", "%q", "%D", "%-d", "%0d", "%.2d", "%+s", "%,x", "%#d", "%-05d", "%f", "%c%C", "$& %1$5c"}) {
      show(() -> String.format(format, 97, 98));
    }
    show(() -> String.format("%d", 1.5));
    show(() -> String.format("%d", "1"));
    show(() -> String.format(Locale.US, "%,.2f", 1e6));
    show(() -> "%s-%03d".formatted("a", 7));
    show(() -> String.format("%s %s", (Object[]) null));
    try {
      String.format("%d", 'c');
    } catch (IllegalFormatException e) {
      System.out.println(e.getMessage());
    }
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  /** For failures whose message depends on the JDK. */
  static void kind(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }
}
