package bench.render;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A hand-written writer with one buffer, which it knows to be large enough. */
final class HandEngine implements Engine {
  private static final byte[] STOCKS =
      utf8(
          """
          <!doctype html><html lang="en"><head><meta charset="utf-8"><title>Stock prices</title>\
          <meta name="description" content="The latest prices of twenty companies, with each one's \
          change since the previous close."><link rel="stylesheet" href="/css/site.css"></head>\
          <body><h1>Stock prices</h1><p>Prices are in dollars and may be delayed by a quarter of an \
          hour. A fall since the previous close is shown in red. Follow a symbol for its history, or \
          a name for the company's own site.</p><table><thead><tr><th>#</th><th>Symbol</th>\
          <th>Name</th><th>Price</th><th>Change</th><th>Ratio</th></tr></thead><tbody>""");
  private static final byte[] TABLE =
      utf8(
          "<!doctype html><html lang=\"en\"><head><title>Table</title></head><body><table><tbody>");
  private static final byte[] END = utf8("</tbody></table></body></html>");
  private static final byte[] ROW = utf8("<tr><td>");
  private static final byte[] ODD_ROW = utf8("<tr class=\"odd\"><td>");
  private static final byte[] EVEN_ROW = utf8("<tr class=\"even\"><td>");
  private static final byte[] ROW_END = utf8("</td></tr>");
  private static final byte[] CELL = utf8("</td><td>");
  private static final byte[] MINUS_CELL = utf8("</td><td class=\"minus\">");
  private static final byte[] SYMBOL = utf8("</td><td><a href=\"/stocks/");
  private static final byte[] LINK_TEXT = utf8("\">");
  private static final byte[] URL = utf8("</a></td><td><a href=\"");
  private static final byte[] PRICE = utf8("</a></td><td><strong>");
  private static final byte[] PRICE_END = utf8("</strong>");

  private final byte[] buffer = new byte[64 * 1024];
  private int length;

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public void stocks(List<Data.Stock> stocks, OutputStream out) throws IOException {
    length = 0;
    put(STOCKS);
    for (Data.Stock stock : stocks) {
      put(stock.place() % 2 == 1 ? ODD_ROW : EVEN_ROW).number(stock.place());
      put(SYMBOL).text(stock.symbol()).put(LINK_TEXT).text(stock.symbol());
      put(URL).text(stock.url()).put(LINK_TEXT).text(stock.name());
      put(PRICE).text(Double.toString(stock.price())).put(PRICE_END);
      byte[] cell = stock.change() < 0 ? MINUS_CELL : CELL;
      put(cell).text(Double.toString(stock.change()));
      put(cell).text(Double.toString(stock.ratio())).put(ROW_END);
    }
    put(END);
    out.write(buffer, 0, length);
  }

  @Override
  public void table(List<Data.Row> rows, OutputStream out) throws IOException {
    length = 0;
    put(TABLE);
    for (Data.Row row : rows) {
      put(ROW).number(row.id()).put(CELL).text(row.label()).put(ROW_END);
    }
    put(END);
    out.write(buffer, 0, length);
  }

  private HandEngine put(byte[] bytes) {
    System.arraycopy(bytes, 0, buffer, length, bytes.length);
    length += bytes.length;
    return this;
  }

  private HandEngine number(int natural) {
    if (natural >= 10) {
      number(natural / 10);
    }
    buffer[length++] = (byte) ('0' + natural % 10);
    return this;
  }

  private HandEngine text(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || c == '&' || c == '<' || c == '>' || c == '"' || c == '\'') {
        put(utf8("&#" + (int) c + ";"));
      } else {
        buffer[length++] = (byte) c;
      }
    }
    return this;
  }
}
