import java.util.*;
import java.util.function.*;
import java.util.regex.*;

public class Templates {
  public static void main(String[] args) {
    Map<String, Supplier<Object>> values = Map.of("name", () -> "Zoë", "price", () -> "$" + 4.5f);
    Matcher holes = Pattern.compile("\\{(\\w+)}").matcher("Dear {name}, pay {price} by {when}.");
    StringBuffer out = new StringBuffer();
    while (holes.find()) {
      holes.appendReplacement(out, Matcher.quoteReplacement(String.valueOf(values.getOrDefault(holes.group(1), holes::group).get())));
    }
    System.out.println(holes.appendTail(out));
    System.out.println("orderLineItem".replaceAll("([a-z])([A-Z])", "$1_$2").toUpperCase().indent(2).stripTrailing());
  }
}
