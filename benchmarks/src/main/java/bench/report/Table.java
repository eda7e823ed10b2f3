package bench.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A row for each measure and a column for each contestant, with the first's ratio to the second.
 */
public final class Table {
  /** One measure. A contestant's figure is the median of its samples. */
  public static final class Row {
    final String label;
    final String unit;
    private final Map<String, List<Double>> samples = new LinkedHashMap<>();
    boolean charted;

    private Row(String label, String unit) {
      this.label = label;
      this.unit = unit;
    }

    public void put(String column, double sample) {
      samples.computeIfAbsent(column, unused -> new ArrayList<>()).add(sample);
    }

    /** NaN if the contestant has no sample. */
    public double figure(String column) {
      List<Double> sorted = samples.getOrDefault(column, List.of()).stream().sorted().toList();
      return sorted.isEmpty() ? Double.NaN : sorted.get(sorted.size() / 2);
    }

    /** Puts the measure in the chart too. */
    public void chart() {
      charted = true;
    }
  }

  final String title;
  final List<String> columns;
  final List<Row> rows = new ArrayList<>();

  Table(String title, List<String> columns) {
    this.title = title;
    this.columns = columns;
  }

  public Row row(String label, String unit) {
    Row row = new Row(label, unit);
    rows.add(row);
    return row;
  }

  static String format(double figure) {
    int decimals = figure >= 100 || figure == Math.rint(figure) ? 0 : figure >= 10 ? 1 : 2;
    return Double.isNaN(figure) ? "" : String.format(Locale.ROOT, "%,." + decimals + "f", figure);
  }

  String markdown() {
    var text = new StringBuilder("| " + title + " | " + String.join(" | ", columns) + " |");
    boolean compares = columns.size() > 1;
    text.append(compares ? " " + columns.get(0) + " / " + columns.get(1) + " |\n" : "\n");
    text.append("|---|").append("--:|".repeat(columns.size() + (compares ? 1 : 0))).append('\n');
    for (Row row : rows) {
      text.append("| ").append(row.label).append(row.unit.isEmpty() ? "" : " (" + row.unit + ")");
      columns.forEach(column -> text.append(" | ").append(format(row.figure(column))));
      if (compares) {
        text.append(" | ").append(format(row.figure(columns.get(0)) / row.figure(columns.get(1))));
      }
      text.append(" |\n");
    }
    return text.toString();
  }
}
