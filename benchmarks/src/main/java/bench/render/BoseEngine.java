package bench.render;

import static dev.bose.Bose.html;

import dev.bose.Html;
import dev.bose.internal.RequestScope;
import dev.bose.internal.render.Document;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Supplier;

/** Bose, with all that its server does between a page's method and the response's stream. */
final class BoseEngine implements Engine {
  static void render(Supplier<Html> page, OutputStream out) throws Exception {
    new RequestScope("").call(() -> Document.page(page.get(), null)).body().writeTo(out);
  }

  @Override
  public void stocks(List<Data.Stock> stocks, OutputStream out) throws Exception {
    render(() -> stocksPage(stocks), out);
  }

  @Override
  public void table(List<Data.Row> rows, OutputStream out) throws Exception {
    render(() -> tablePage(rows), out);
  }

  private static Html stocksPage(List<Data.Stock> stocks) {
    return html(
        """
        <html lang="en"><head><meta charset="utf-8"><title>Stock prices</title>
        <meta name="description" content="The latest prices of twenty companies, with each one's change since the previous close.">
        <link rel="stylesheet" href="/css/site.css"></head>
        <body><h1>Stock prices</h1>
        <p>Prices are in dollars and may be delayed by a quarter of an hour. A fall since the previous close is shown in red. Follow a symbol for its history, or a name for the company's own site.</p>
        <table>
          <thead><tr><th>#</th><th>Symbol</th><th>Name</th><th>Price</th><th>Change</th><th>Ratio</th></tr></thead>
          <tbody><tr bose:for="s : stocks" class="${s.place() % 2 == 1 ? "odd" : "even"}">
            <td>${s.place()}</td><td><a href="/stocks/${s.symbol()}">${s.symbol()}</a></td>
            <td><a href="${s.url()}">${s.name()}</a></td><td><strong>${s.price()}</strong></td>
            <template bose:if="s.change() < 0"><td class="minus">${s.change()}</td><td class="minus">${s.ratio()}</td></template>
            <template bose:else><td>${s.change()}</td><td>${s.ratio()}</td></template>
          </tr></tbody>
        </table></body></html>""");
  }

  private static Html tablePage(List<Data.Row> rows) {
    return html(
        """
        <html lang="en"><head><title>Table</title></head><body><table>
          <tr bose:for="row : rows"><td>${row.id()}</td><td>${row.label()}</td></tr>
        </table></body></html>""");
  }
}
