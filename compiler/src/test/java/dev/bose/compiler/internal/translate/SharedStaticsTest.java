package dev.bose.compiler.internal.translate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A page runs each statement on the server, while a handler reads the static fields. */
class SharedStaticsTest {
  private static final String PROGRAM =
      """
      import dev.bose.*; import java.util.*; import java.util.stream.*;
      class %s {
        static class Item {
          int stock; List<String> notes = new ArrayList<>();
          Item() {}
          Item(Item other) { stock = other.stock; }
          List<String> notes() { return notes; }
          void sell() { take(1); }
          private void take(int n) { this.stock -= n; }
        }
        record Shelf(List<String> names) {}
        static class Cart {
          List<String> lines = NONE;
          Cart() {}
          Cart(List<String> lines) { this.lines = lines; }
          void add() { lines.add("x"); }
        }
        static final List<String> NONE = Collections.emptyList();
        static final List<String> NAMES = new ArrayList<>();
        static final List<String> ALIAS = NAMES;
        static final List<Item> ITEMS = List.of(new Item());
        static final Map<String, List<String>> TAGS = new HashMap<>();
        static final int[][] GRID = {{1}};
        static List<String> names() { return NAMES; }
        static void fill(Collection<String> any) { any.add("a"); }
        static <T> T same(T value) { return value; }
        static void restock(Item item) { item.stock++; }
        static Html page() { %s return null; }
        static void main(String[] args) {
          int n = NONE.size() + NAMES.size() + ITEMS.size() + TAGS.size() + GRID.length;
        }
      }
      """;

  private static final List<String> CHANGES =
      List.of(
          "var list = NAMES; list.add(\"a\");",
          "names().clear();",
          "fill(NAMES);",
          "same(NAMES).add(\"a\");",
          "ALIAS.add(\"a\");",
          "Collections.sort(NAMES);",
          "var it = NAMES.iterator(); it.next(); it.remove();",
          "Stream.of(\"a\").forEach(NAMES::add);",
          "new Cart(NAMES).add();",
          "new Shelf(NAMES).names().add(\"a\");",
          "Object o = NAMES; if (o instanceof List<?> list) list.clear();",
          "(NAMES.isEmpty() ? NAMES : new ArrayList<String>()).add(\"a\");",
          "ITEMS.get(0).stock = 1;",
          "for (Item item : ITEMS) item.sell();",
          "ITEMS.forEach(Item::sell);",
          "ITEMS.forEach(item -> restock(item));",
          "new ArrayList<>(ITEMS).get(0).notes().add(\"a\");",
          "ITEMS.stream().filter(item -> item.stock > 0).findFirst().orElseThrow().sell();",
          "TAGS.get(\"a\").add(\"b\");",
          "for (var entry : TAGS.entrySet()) entry.getValue().clear();",
          "TAGS.keySet().remove(\"a\");",
          "int[] row = GRID[0]; row[0]++;",
          "for (int[] row : GRID) Arrays.fill(row, 0);");

  private static final List<String> LEAVES =
      List.of(
          "var copy = new ArrayList<>(NAMES); copy.add(\"a\"); fill(copy);",
          "same(NAMES).size(); same(new ArrayList<String>()).add(\"a\");",
          "var all = new ArrayList<Item>(); all.addAll(ITEMS); all.sort(null); Collections.reverse(all);",
          "new Cart().add();",
          "ITEMS.stream().map(Item::new).forEach(Item::sell);",
          "ITEMS.stream().map(item -> new Item(item)).toList().get(0).sell();",
          "ITEMS.stream().collect(Collectors.groupingBy(item -> item.stock)).get(0).clear();",
          "TAGS.get(\"a\").stream().collect(Collectors.toList()).add(\"b\");",
          "int[] row = GRID[0].clone(); row[0]++;",
          "var text = new StringBuilder(); NAMES.forEach(text::append); text.append(NAMES).append(1);",
          "var list = NAMES; Bose.$(() -> list.add(\"the page's own copy\"));");

  @TestFactory
  Stream<DynamicTest> aChangeIsFoundThroughAnyVariable() {
    List<String> all = Stream.concat(CHANGES.stream(), LEAVES.stream()).toList();
    Map<String, String> sources = new HashMap<>();
    all.forEach(code -> sources.put(name(all, code), PROGRAM.formatted(name(all, code), code)));
    Batch batch = new Batch(sources);
    return all.stream()
        .map(
            code ->
                DynamicTest.dynamicTest(code, () -> check(code, batch.problems(name(all, code)))));
  }

  private static String name(List<String> all, String code) {
    return "Case" + all.indexOf(code);
  }

  private static void check(String code, List<Problem> problems) {
    assertThat(problems.stream().map(Problem::code))
        .as(code + "\n" + Batch.describe(problems))
        .isEqualTo(CHANGES.contains(code) ? List.of(ErrorCode.SHARED_STATIC) : List.of());
  }
}
