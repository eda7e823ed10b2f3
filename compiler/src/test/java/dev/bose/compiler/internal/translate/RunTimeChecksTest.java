package dev.bose.compiler.internal.translate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.link.Unit;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Which programs get the checks that most do without. What the checks do is shown by the
 * differential programs, which are one application and so have them all.
 */
class RunTimeChecksTest {
  private static final String COUNTING = "List<Integer> n = List.of(1); int m = n.get(0) + 1;";

  private static String source(String name, String members, String handler) {
    return "import java.util.*; class %s { %s static void main(String[] args) { %s } }"
        .formatted(name, members, handler);
  }

  private static String code(String members, String handler) {
    Batch batch = new Batch(Map.of("Alone", source("Alone", members, handler)));
    assertThat(batch.problems("Alone")).isEmpty();
    return batch.entries.get("Alone").code()
        + batch.units.stream().map(Unit::code).collect(Collectors.joining());
  }

  @Test
  void everydayCodeHasNone() {
    String members =
        """
        static <T> T onTheServer(Object o) { return o instanceof int[] ? null : (T) o; }
        static int count(Object... all) { return all.length; }
        """;
    String handler =
        """
        String[] words = "a b".split(" "); words[0] = "c"; Arrays.sort(words);
        Object[] any = new Object[1]; any[0] = count(1, 2);
        words = Arrays.asList(words.clone()).toArray(new String[0]);
        Runnable later = () -> {};
        """;
    assertThat(code(members, COUNTING + handler))
        .doesNotContain("typed", "Checked", "Cast", "guarded", "\2");
  }

  @Test
  void aStoreIsCheckedOnceAnArrayIsWidened() {
    String put = "static void put(Object[] all) { all[0] = 1; }";
    assertThat(code(put, "put(new String[1]);")).contains("storeChecked", "typedArray");
  }

  @Test
  void castsAreInsertedOnlyInFilesThatReachAnUncheckedOne() {
    String sneak = "static <T> T sneak(Object o) { return (T) o; }";
    Batch batch =
        new Batch(
            Map.of(
                "Unsafe", source("Unsafe", sneak, "sneak(1);" + COUNTING),
                "Raw", source("Raw", "", "List raw = new ArrayList();" + COUNTING),
                "Safe", source("Safe", "", COUNTING)));
    assertThat(batch.entries.get("Unsafe").code()).contains("checkCast");
    assertThat(batch.entries.get("Raw").code()).contains("checkCast");
    assertThat(batch.entries.get("Safe").code()).doesNotContain("Cast");
  }
}
