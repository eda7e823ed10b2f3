package bench;

import bench.browser.Sizes;
import bench.browser.Updates;
import bench.http.Serving;
import bench.http.Streams;
import bench.render.Rendering;
import bench.report.Report;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks that the arguments name, or all, from the folder {@code benchmarks}. */
public final class Main {
  private interface Benchmark {
    void run(Report report) throws Exception;
  }

  private Main() {}

  public static void main(String[] names) throws Exception {
    Map<String, Benchmark> chosen = new LinkedHashMap<>();
    chosen.put("sizes", Sizes::run);
    chosen.put("rendering", Rendering::engines);
    chosen.put("serving", Serving::throughput);
    chosen.put("keyed", Updates::keyed);
    chosen.put("warm", Updates::warm);
    chosen.put("lengths", Rendering::lengths);
    chosen.put("building", Building::run);
    chosen.put("footprint", Serving::footprint);
    chosen.put("streams", Streams::run);
    if (!chosen.keySet().containsAll(List.of(names))) {
      System.err.println("The benchmarks are: " + String.join(" ", chosen.keySet()));
      System.exit(1);
    }
    if (names.length > 0) {
      chosen.keySet().retainAll(List.of(names));
    }
    Report report = new Report();
    for (Benchmark benchmark : chosen.values()) {
      benchmark.run(report);
      report.publish(Path.of("target"));
    }
  }
}
