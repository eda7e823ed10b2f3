package bench;

import static dev.bose.Bose.html;

import dev.bose.Html;
import java.util.List;
import java.util.stream.IntStream;

/** The pages that {@link Rendering} renders, as Bose templates and as jte templates. */
public final class Workloads {
  public record Stock(
      String symbol, String name, String url, double price, double change, double ratio) {}

  public record Row(int id, String label) {}

  static final List<Stock> STOCKS =
      IntStream.range(0, 20)
          .mapToObj(
              i ->
                  new Stock(
                      "SYM" + i,
                      "Company " + i + " & Sons",
                      "https://example.com/company/" + i,
                      (3900 + i * 137) / 100.0,
                      (i * 31 - 250) / 100.0,
                      (i * 17 - 140) / 100.0))
          .toList();

  static final List<Row> ROWS =
      IntStream.range(0, 1000).mapToObj(i -> new Row(i, "Row " + i)).toList();

  static final String STOCKS_JTE =
      """
      @param java.util.List<bench.Workloads.Stock> data
      <!doctype html><html lang="en"><head><title>Stocks</title></head><body><h1>Stocks</h1><table><tbody>\
      @for(int i = 0; i < data.size(); i++)!{var s = data.get(i);}<tr class="${i % 2 == 0 ? "odd" : "even"}">\
      <td>${i + 1}</td><td><a href="/stocks/${s.symbol()}">${s.symbol()}</a></td>\
      <td><a href="${s.url()}">${s.name()}</a></td><td><strong>${s.price()}</strong></td>\
      @if(s.change() < 0)<td class="minus">${s.change()}</td><td class="minus">${s.ratio()}</td>\
      @else<td>${s.change()}</td><td>${s.ratio()}</td>@endif</tr>@endfor</tbody></table></body></html>""";

  static final String TABLE_JTE =
      """
      @param java.util.List<bench.Workloads.Row> data
      <!doctype html><html lang="en"><head><title>Table</title></head><body><table><tbody>\
      @for(var row : data)<tr><td>${row.id()}</td><td>${row.label()}</td></tr>@endfor</tbody></table></body></html>""";

  private Workloads() {}

  static Html stocks(List<Stock> stocks) {
    int[] place = {0};
    return html(
        """
        <html lang="en"><head><title>Stocks</title></head><body><h1>Stocks</h1><table>
          <tr bose:for="s : stocks" class="${place[0] % 2 == 0 ? "odd" : "even"}">
            <td>${++place[0]}</td><td><a href="/stocks/${s.symbol()}">${s.symbol()}</a></td>
            <td><a href="${s.url()}">${s.name()}</a></td><td><strong>${s.price()}</strong></td>
            <template bose:if="s.change() < 0"><td class="minus">${s.change()}</td><td class="minus">${s.ratio()}</td></template>
            <template bose:else><td>${s.change()}</td><td>${s.ratio()}</td></template>
          </tr>
        </table></body></html>""");
  }

  static Html table(List<Row> rows) {
    return html(
        """
        <html lang="en"><head><title>Table</title></head><body><table>
          <tr bose:for="row : rows"><td>${row.id()}</td><td>${row.label()}</td></tr>
        </table></body></html>""");
  }
}
