package bench.render;

import java.util.List;
import java.util.stream.IntStream;

/** What the pages show. */
public final class Data {
  public record Stock(
      int place,
      String symbol,
      String name,
      String url,
      double price,
      double change,
      double ratio) {}

  public record Row(int id, String label) {}

  static final List<Stock> STOCKS = IntStream.range(0, 20).mapToObj(Data::stock).toList();
  static final List<Row> ROWS =
      IntStream.range(0, 1000).mapToObj(i -> new Row(i, "Row " + i)).toList();

  private Data() {}

  private static Stock stock(int i) {
    return new Stock(
        i + 1,
        "SYM" + i,
        "Company " + i + (i % 4 == 0 ? " & Sons" : " Holdings") + " International",
        "https://www.example.com/companies/investors/" + i,
        (3900 + i * 137) / 100.0,
        (i * 31 - 250) / 100.0,
        (i * 17 - 140) / 100.0);
  }
}
