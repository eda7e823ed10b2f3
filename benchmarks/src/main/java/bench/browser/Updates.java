package bench.browser;

import static java.util.Objects.requireNonNull;

import bench.http.Server;
import bench.report.Report;
import bench.report.Same;
import bench.report.Table;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How long the browser takes to change a page, once its code is loaded. */
public final class Updates {
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 21;
  private static final String BY_HAND = "By hand";

  /** A click that is timed; with no label, one that only prepares the next. */
  private record Step(String label, String selector) {}

  private static final List<Step> KEYED =
      List.of(
          new Step("create 1,000", "#create"),
          new Step("replace them", "#create"),
          new Step("update every tenth", "#update"),
          new Step("", "tr:nth-of-type(5) .label a"),
          new Step("select one", "tr:nth-of-type(2) .label a"),
          new Step("swap two", "#swap"),
          new Step("remove one", "tr:nth-of-type(4) .remove a"),
          new Step("append 1,000", "#append"),
          new Step("", "#create"),
          new Step("clear", "#clear"),
          new Step("create 10,000", "#many"),
          new Step("", "#clear"));

  private Updates() {}

  public static void keyed(Report report) throws IOException {
    List<String> names = List.of("Bose", BY_HAND, "Marko");
    Table table = report.table("Keyed", names);
    Map<String, Table.Row> rows = new LinkedHashMap<>();
    KEYED.stream()
        .map(Step::label)
        .filter(label -> !label.isEmpty())
        .forEach(label -> rows.put(label, table.row(label, "ms")));
    try (Chromium chromium = new Chromium();
        Server bose = Server.start("Bose", "keyed");
        Server marko = Server.start("Marko", "keyed")) {
      List<Page> pages = new ArrayList<>();
      for (String url :
          List.of(bose.url("/keyed"), bose.url("/by-hand.html"), marko.url("/keyed"))) {
        Page page = chromium.openForTiming(url);
        page.querySelectorAll("button").forEach(button -> button.hover());
        page.waitForTimeout(500);
        pages.add(page);
      }
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        Same same = new Same();
        for (int i = 0; i < names.size(); i++) {
          play(names.get(i), pages.get(i), same, round < 0 ? Map.of() : rows);
        }
      }
    }
    Table.Row mean = table.row("keyed: geometric mean", "times hand-written");
    mean.chart();
    for (String name : names) {
      double logs =
          rows.values().stream()
              .mapToDouble(row -> Math.log(row.figure(name) / row.figure(BY_HAND)))
              .sum();
      mean.put(name, Math.exp(logs / rows.size()));
    }
  }

  private static void play(String name, Page page, Same same, Map<String, Table.Row> rows) {
    for (int i = 0; i < KEYED.size(); i++) {
      Step step = KEYED.get(i);
      double time = number(page.evaluate("selector => timeFrame(selector)", step.selector()));
      if (time < 0) {
        throw new AssertionError(name + " did not answer " + step.selector() + " within the frame");
      }
      same.check("Step " + i, name, (String) requireNonNull(page.evaluate("tableContent()")));
      Table.Row row = rows.get(step.label());
      if (row != null) {
        row.put(name, time);
      }
    }
  }

  /** One row's count, among many rows and among few. */
  public static void warm(Report report) throws IOException {
    List<String> counts = List.of("10000", "100");
    Table.Row row = report.table("Among rows", counts).row("a warm update", "µs");
    try (Chromium chromium = new Chromium();
        Server bose = Server.start("Bose", "rows")) {
      List<Page> pages =
          counts.stream()
              .map(count -> chromium.openForTiming(bose.url("/rows?count=" + count)))
              .toList();
      for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
        for (int i = 0; i < counts.size(); i++) {
          double time = number(pages.get(i).evaluate("timeUpdates('tr:nth-of-type(50)', 2000)"));
          if (round >= 0) {
            row.put(counts.get(i), time);
          }
        }
      }
    }
  }

  private static double number(@Nullable Object value) {
    return ((Number) requireNonNull(value)).doubleValue();
  }
}
