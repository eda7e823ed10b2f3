package bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of one run. */
public final class Report {
  private final List<Table> tables = new ArrayList<>();
  private int printed;

  public Table table(String title, List<String> columns) {
    Table table = new Table(title, columns);
    tables.add(table);
    return table;
  }

  /** Prints the tables that are new, and writes all so far to results.md and results.svg. */
  public void publish(Path folder) throws IOException {
    while (printed < tables.size()) {
      System.out.println(tables.get(printed++).markdown());
    }
    String markdown = tables.stream().map(Table::markdown).collect(Collectors.joining("\n"));
    Files.writeString(folder.resolve("results.md"), markdown);
    Files.writeString(folder.resolve("results.svg"), Chart.of(tables));
  }
}
