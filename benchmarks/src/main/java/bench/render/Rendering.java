package bench.render;

import bench.report.Report;
import bench.report.Same;
import bench.report.Table;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jsoup.Jsoup;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs {@link Renders}, once every engine is known to give the same documents. */
public final class Rendering {
  private static final int ROUNDS = 5;

  private Rendering() {}

  /** The engines beside each other. */
  public static void engines(Report report) throws Exception {
    checkContent();
    Table table = report.table("Rendering", Engine.NAMES);
    for (String page : List.of("stocks", "table")) {
      addRows(table, page, measure(page), "name").chart();
    }
  }

  /** Bose's interactive table, at two lengths. */
  public static void lengths(Report report) throws RunnerException {
    addRows(
        report.table("Ten times the rows", List.of("10000", "1000")),
        "rows",
        measure("rows"),
        "rows");
  }

  private static Table.Row addRows(
      Table table, String page, Collection<RunResult> results, String parameter) {
    Table.Row time = table.row(page + ": time", "µs");
    Table.Row allocated = table.row(page + ": allocated", "B");
    for (RunResult result : results) {
      String column = result.getParams().getParam(parameter);
      time.put(column, result.getPrimaryResult().getStatistics().getPercentile(50));
      allocated.put(
          column,
          Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
              .getScore());
    }
    return time;
  }

  private static void checkContent() throws Exception {
    Same same = new Same();
    for (String name : Engine.NAMES) {
      Engine engine = Engine.named(name);
      var stocks = new ByteArrayOutputStream();
      var table = new ByteArrayOutputStream();
      engine.stocks(Data.STOCKS, stocks);
      engine.table(Data.ROWS, table);
      same.check("stocks", name, Jsoup.parse(stocks.toString(StandardCharsets.UTF_8)).outerHtml());
      same.check("table", name, Jsoup.parse(table.toString(StandardCharsets.UTF_8)).outerHtml());
    }
  }

  /** JMH runs one contestant's forks in a row, so it is called again to make them take turns. */
  private static Collection<RunResult> measure(String method) throws RunnerException {
    List<RunResult> results = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      results.addAll(forkEach(method));
    }
    return results;
  }

  private static Collection<RunResult> forkEach(String method) throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .include(Renders.class.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                // A heap that grows during the run would add its page faults to the times.
                .jvmArgsAppend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .output("target/jmh-" + method + ".log")
                .build())
        .run();
  }
}
