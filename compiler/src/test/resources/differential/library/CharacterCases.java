import java.util.*;
import java.util.function.*;

class CharacterCases {
  public static void main(String[] args) {
    int[][] ranges = {{0, 0x250}, {0x370, 0x3ff}, {0x660, 0x66a}, {0x1f80, 0x1fff}, {0x2000, 0x2030}, {0xd7fc, 0xd802}, {0xdbff, 0xdc01}, {0xff10, 0xff5f}, {0x1d7ce, 0x1d7e4}, {-1, 0}, {0x110000, 0x110001}};
    for (int[] range : ranges) {
      for (int i = range[0]; i < range[1]; i++) {
        int c = i;
        if (c == 0x19b) continue; // It gained a capital in Unicode 16.
        show(() -> all(c, Character.isDigit(c), Character.isLetter(c), Character.isLetterOrDigit(c), Character.isAlphabetic(c), Character.isUpperCase(c), Character.isLowerCase(c), Character.isWhitespace(c), Character.isSpaceChar(c), Character.isISOControl(c), Character.isJavaIdentifierStart(c), Character.toUpperCase(c), Character.toLowerCase(c), Character.digit(c, 16), Character.getNumericValue(c), Character.charCount(c), Character.isValidCodePoint(c), Character.isSurrogate((char) c), Character.isHighSurrogate((char) c), Character.isLowSurrogate((char) c)));
      }
    }
    Character boxed = Character.valueOf('x');
    show(() -> all(boxed.charValue(), boxed.compareTo('a'), boxed.hashCode(), boxed.equals('x'), boxed.equals(120), Character.compare('a', 'z'), Character.toString('q'), Character.toString(65)));
    show(() -> all(Character.forDigit(11, 16), (int) Character.forDigit(11, 10), Character.toChars(0x1f600).length, Character.getNumericValue('\u216c'), Character.getNumericValue('\u2467')));
    show(() -> Character.toString(-1));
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
