import java.util.*;
import java.util.stream.*;

public class Versions {
  record Version(int major, int minor, String tag) implements Comparable<Version> {
    private static final Comparator<Version> ORDER = Comparator.comparingInt(Version::major).thenComparingInt(Version::minor)
        .thenComparing(Version::tag, Comparator.nullsLast(Comparator.naturalOrder()));

    static Version parse(String text) {
      String[] halves = text.split("-", 2);
      int[] numbers = Stream.of(halves[0].split("\\.")).mapToInt(Integer::parseInt).toArray();
      return new Version(numbers[0], numbers[1], halves.length > 1 ? halves[1] : null);
    }

    public int compareTo(Version other) { return ORDER.compare(this, other); }
  }

  public static void main(String[] args) {
    TreeSet<Version> all = Stream.of("1.10", "1.2", "1.2-rc-1", "2.0-beta").map(Version::parse).collect(Collectors.toCollection(TreeSet::new));
    System.out.println(all.descendingSet() + " " + all.lower(Version.parse("1.2")) + Objects.toString(all.higher(all.last()), "none"));
  }
}
