import java.time.*;
import java.util.*;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

public class LogParser {
  private static final Pattern LINE = Pattern.compile("^(?<time>\\d\\d:\\d\\d) \\[(\\w+)] (.*)$");

  public static void main(String[] args) {
    String log = """
        09:15 [INFO] started
        09:47 [WARN] disk 91% full
        garbage
        11:02 [WARN]   slow query\t
        """;
    Map<String, List<String>> byLevel = new TreeMap<>(Comparator.reverseOrder());
    LocalTime first = null;
    for (String line : log.lines().toList()) {
      Matcher matcher = LINE.matcher(line);
      if (!matcher.matches()) continue;
      LocalTime time = LocalTime.parse(matcher.group("time"));
      if (first == null) first = time;
      byLevel.computeIfAbsent(matcher.group(2), level -> new LinkedList<>()).add(Duration.between(first, time).toMinutes() + "m " + matcher.group(3).strip());
    }
    System.out.println(byLevel);
  }
}
