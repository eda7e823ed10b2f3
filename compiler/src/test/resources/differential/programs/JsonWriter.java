import java.util.*;
import java.util.stream.*;

public class JsonWriter {
  static String write(Object value) {
    if (value == null || value instanceof Number || value instanceof Boolean) return String.valueOf(value);
    if (value instanceof CharSequence text) return '"' + text.toString().replace("\"", "\\\"") + '"';
    if (value instanceof Collection<?> items) return items.stream().map(JsonWriter::write).collect(Collectors.joining(",", "[", "]"));
    StringJoiner out = new StringJoiner(",", "{", "}");
    ((Map<?, ?>) value).forEach((key, item) -> out.add(write(key) + ":" + write(item)));
    return out.toString();
  }

  public static void main(String[] args) {
    Map<String, Object> user = new LinkedHashMap<>();
    user.put("name", "O\"Neil");
    user.put("scores", Arrays.asList(1, 2.0, 3L, null));
    user.put("flags", Collections.singletonMap("admin", false));
    System.out.println(write(user));
  }
}
