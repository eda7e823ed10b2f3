package bench.pages;

import static dev.bose.Bose.html;
import static dev.bose.Bose.useSignal;

import dev.bose.Html;
import io.javalin.http.Context;
import java.util.stream.IntStream;

/** A table whose rows are components, each with a count and a button of its own. */
public final class Rows {
  private Rows() {}

  public static Html page(Context context) {
    String count = context.queryParam("count");
    return table(count == null ? 1000 : Integer.parseInt(count));
  }

  public static Html table(int count) {
    int[] numbers = IntStream.range(0, count).toArray();
    return html(
        """
        <title>Rows</title>
        <table><tbody><template bose:for="number : numbers">${row(number)}</template></tbody></table>
        """);
  }

  private static Html row(int number) {
    var count = useSignal(0);
    return html(
        """
        <tr>
          <td>Row ${number}</td>
          <td bose:bind="count"></td>
          <td><button bose:on:click="count.set(count.get() + 1)">+</button></td>
        </tr>""");
  }
}
