import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class JsonPaths {
  @SuppressWarnings("unchecked")
  static <T> T at(Object root, String path) {
    Object cur = root;
    for (String part : path.split("\\."))
      cur =
          cur instanceof List<?> l
              ? l.get(Integer.parseInt(part))
              : ((Map<String, Object>) cur).get(part);
    return (T) cur;
  }

  static String write(Object o) {
    if (o instanceof Object[] a) return write(Arrays.asList(a));
    if (o instanceof int[] a) return Arrays.toString(a);
    if (o instanceof Collection<?> c)
      return c.stream().map(JsonPaths::write).collect(Collectors.joining(",", "[", "]"));
    if (o instanceof CharSequence) return "\"" + o + "\"";
    return String.valueOf(o);
  }

  public static void main(String[] args) throws Exception {
    Object doc = Map.of("users", List.of(Map.of("name", "Ann", "age", 31, "score", 4.5)));
    String name = at(doc, "users.0.name");
    int age = at(doc, "users.0.age");
    double score = at(doc, "users.0.score");
    System.out.println(name + age + score);
    try {
      long wrong = at(doc, "users.0.age");
      System.out.println(wrong);
    } catch (ClassCastException e) {
      System.out.println(e.getMessage());
    }
    System.out.println(write(List.of(new int[] {1}, new String[] {"a", null}, 2L, 'c')));
  }
}
