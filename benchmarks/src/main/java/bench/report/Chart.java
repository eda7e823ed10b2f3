package bench.report;

import java.util.List;

/** Draws a panel of bars for each charted measure, two panels abreast. */
final class Chart {
  private static final int PANEL_WIDTH = 440;
  private static final int PANEL_HEIGHT = 124;
  private static final int LONGEST_BAR = 260;

  private Chart() {}

  static String of(List<Table> tables) {
    var panels = new StringBuilder();
    int count = 0;
    for (Table table : tables) {
      for (Table.Row row : table.rows) {
        if (row.charted) {
          panels.append(panel(table.columns, row, count++));
        }
      }
    }
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%s" height="%s" font-family="sans-serif" font-size="12">
        <rect width="100%%" height="100%%" fill="white"/>
        %s</svg>
        """
        .formatted(2 * PANEL_WIDTH, (count + 1) / 2 * PANEL_HEIGHT + 10, panels);
  }

  private static String panel(List<String> columns, Table.Row row, int index) {
    List<String> shown = columns.stream().filter(name -> !Double.isNaN(row.figure(name))).toList();
    double largest = shown.stream().mapToDouble(row::figure).max().orElse(1);
    var svg = new StringBuilder();
    svg.append(
        "<g transform=\"translate(%s %s)\"><text y=\"14\" font-weight=\"bold\">%s (%s); %s is better</text>"
            .formatted(
                index % 2 * PANEL_WIDTH + 12,
                index / 2 * PANEL_HEIGHT + 10,
                row.label,
                row.unit,
                row.unit.endsWith("/s") ? "more" : "less"));
    for (int i = 0; i < shown.size(); i++) {
      double figure = row.figure(shown.get(i));
      long width = Math.max(1, Math.round(LONGEST_BAR * figure / largest));
      svg.append(
          """
          <g transform="translate(0 %s)"><text y="12">%s</text>\
          <rect x="80" width="%s" height="16" fill="%s"/><text x="%s" y="12">%s</text></g>"""
              .formatted(
                  24 + i * 21,
                  shown.get(i),
                  width,
                  i == 0 ? "#6366f1" : "#b6bcc8",
                  width + 86,
                  Table.format(figure)));
    }
    return svg.append("</g>\n").toString();
  }
}
