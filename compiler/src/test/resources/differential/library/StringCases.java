import java.nio.charset.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class StringCases {
  public static void main(String[] args) {
    String[] texts = {"", " ", "Hello, World", "\t a b \u2003\u00a0", "\u0130\u00df\u03a3x\u03a3", "a\ud83d\ude00b\ud83d", "a\r\n\n  b\rc\n", "$1\\$&"};
    for (String s : texts) {
      show(() -> all(s.length(), s.isEmpty(), s.isBlank(), s.hashCode(), s.trim(), s.strip(), s.stripLeading(), s.stripTrailing()).hashCode());
      show(() -> all(s.toUpperCase(), s.toLowerCase(), s.toUpperCase(Locale.ROOT), s.toLowerCase(Locale.ENGLISH)).hashCode());
      show(() -> s.chars().boxed().toList());
      show(() -> s.codePoints().boxed().toList());
      show(() -> Arrays.toString(s.getBytes(StandardCharsets.UTF_8)));
      show(() -> all(s.lines().toList(), s.indent(2), s.indent(-1), s.repeat(2), s.concat("!"), s.intern()).hashCode());
      show(() -> all(s.replace("", "-"), s.replace("l", "$&"), s.replace('a', 'b'), new String(s.toCharArray()), new StringBuilder(s).reverse().toString()).hashCode());
      for (String t : texts) {
        show(() -> all(s.compareTo(t), s.compareToIgnoreCase(t), s.equalsIgnoreCase(t.toUpperCase()), s.equals(t), s.contentEquals(t), s.contains(t), s.startsWith(t), s.endsWith(t), s.indexOf(t), s.lastIndexOf(t)));
      }
      for (int i : new int[] {-1, 0, 1, 2, 12, 13}) {
        kind(() -> (int) s.charAt(i));
        kind(() -> s.codePointAt(i));
        kind(() -> s.substring(i).hashCode());
        kind(() -> s.substring(1, i).hashCode());
        kind(() -> s.codePointCount(0, i));
        show(() -> all(s.indexOf("", i), s.lastIndexOf("", i), s.indexOf('l', i), s.lastIndexOf('l', i), s.indexOf(0x1f600), s.indexOf(i), s.startsWith("", i)));
        show(() -> all(s.regionMatches(i, "Hello", 1, 2), s.regionMatches(true, 0, "HELLO", 0, i)));
      }
    }
    String none = null;
    CharSequence chars = new StringBuilder("abc");
    char[] letters = {'a', 'b', 'c'};
    show(() -> none.length());
    show(() -> none.equals("a"));
    show(() -> "a".concat(none));
    show(() -> "null".contains(none));
    show(() -> "null".indexOf(none));
    show(() -> "null".startsWith(none));
    show(() -> "a".compareTo(none));
    show(() -> "a".equalsIgnoreCase(none));
    show(() -> "a".repeat(-1));
    show(() -> "abc".transform(t -> t.length()));
    show(() -> all(chars.length(), chars.charAt(1), chars.subSequence(1, 2), chars.isEmpty(), chars.toString()));
    show(() -> all(String.join("-", "a", null, chars), String.join(", ", List.of("x", "y")), String.valueOf(letters, 1, 2), new String(), new String(new int[] {65, 66}, 1, 1)));
    kind(() -> new String(letters, 2, 2));
    show(() -> all(String.valueOf(1), String.valueOf(1L), String.valueOf('c'), String.valueOf(1.0), String.valueOf(0.1f), String.valueOf(true), String.valueOf((Object) null)));
    show(() -> Stream.of("b", "A", "a", "C").sorted(String.CASE_INSENSITIVE_ORDER).toList());
    for (Object o : all("s", chars, 1, 1L, 1.0, 'c', true, (short) 1, (byte) 1, 1f, null, List.of())) {
      show(() -> all(o instanceof String, o instanceof CharSequence, o instanceof Integer, o instanceof Long, o instanceof Number, o instanceof Boolean, o instanceof Comparable, o instanceof Iterable));
      show(() -> all(o instanceof Double, o instanceof Float, o instanceof Short, o instanceof Byte, o instanceof Character));
    }

    var built = new StringBuilder(4).append(1).append(2L).append('c').append(1.0).append(0.1f).append(true).append(none).append(letters);
    show(() -> built.append(chars).append("hello", 1, 3).appendCodePoint(65).append(List.of(1)));
    show(() -> built.insert(0, 'x').insert(1, 2.0).insert(2, "s").insert(3, 7));
    for (int i : new int[] {-1, 0, 2, 3, 9}) {
      kind(() -> new StringBuilder("abc").charAt(i));
      kind(() -> new StringBuilder("abc").deleteCharAt(i));
      kind(() -> new StringBuilder("abc").delete(1, i));
      kind(() -> new StringBuilder("abc").replace(i, 9, "-"));
      kind(() -> new StringBuilder("abc").insert(i, "-"));
      kind(() -> new StringBuilder("abc").substring(i));
      kind(() -> new StringBuilder().append("abc", 1, i));
    }
    built.setCharAt(0, 'y');
    built.setLength(5);
    show(() -> all(built, built.indexOf("s"), built.lastIndexOf("s"), built.length(), built.compareTo(new StringBuilder("y")), built.equals(new StringBuilder(built))));
    built.setLength(7);
    show(() -> built.chars().boxed().toList());

    var joiner = new StringJoiner(", ", "[", "]");
    show(() -> joiner);
    show(() -> joiner.setEmptyValue("none"));
    show(() -> joiner.add("a").add(null).merge(new StringJoiner("-").add("b").add("c")));
    show(() -> joiner.length());
    show(() -> all(Locale.ROOT, Locale.US, System.lineSeparator().isBlank()));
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

  static List<Object> all(Object... values) {
    return Arrays.asList(values);
  }
}
