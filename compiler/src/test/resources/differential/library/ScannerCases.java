import java.util.*;
import java.util.function.*;

class ScannerCases {
  public static void main(String[] args) {
    for (String text : new String[] {"", " ", "12 -3 +4", "1,234 1,23 12,345.5", "99999999999 x", " 1.5 .5 5. 1e3 NaN -Infinity -0 1d", "true FALSE no", "a\r\nb\n\n 7 \nrest"}) {
      var scanner = new Scanner(text);
      while (scanner.hasNext()) {
        show(() -> all(scanner.hasNextInt(), scanner.hasNextLong(), scanner.hasNextDouble(), scanner.hasNextBigDecimal(), scanner.hasNextBoolean(), scanner.next()));
      }
      show(() -> scanner.next());
      var numbers = new Scanner(text);
      show(() -> numbers.nextInt());
      show(() -> numbers.nextLong());
      show(() -> numbers.nextDouble());
      show(() -> numbers.nextBigDecimal());
      show(() -> numbers.nextBoolean());
      show(() -> numbers.nextLine());
      show(() -> numbers.nextLine());
      try (var lines = new Scanner(text)) {
        while (lines.hasNextLine()) System.out.println("[" + lines.nextLine() + "]");
      }
      numbers.close();
      show(() -> numbers.hasNext());
    }
    for (String text : new String[] {"a,b", ",a,,b,", ",,", "a"}) {
      show(() -> new Scanner(text).useDelimiter(",").tokens().map(token -> "<" + token + ">").toList());
      show(() -> new Scanner(text).useDelimiter("").tokens().toList());
    }
  }

  static void show(Supplier<?> step) {
    try {
      System.out.println(step.get());
    } catch (RuntimeException e) {
      System.out.println(e instanceof NullPointerException ? "NullPointerException" : e);
    }
  }

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
