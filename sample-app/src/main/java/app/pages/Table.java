package app.pages;

import static dev.bose.Bose.*;

import app.data.Countries;
import dev.bose.Html;
import dev.bose.server.Request;
import io.javalin.http.Context;

/** An action that returns markup. Without JavaScript its links load the same pages. */
public final class Table {
  public static Html page(Context context, Countries countries) {
    int pages = countries.pages();
    int asked = context.queryParamAsClass("page", Integer.class).getOrDefault(1);
    var number = useSignal(Math.max(1, Math.min(asked, pages)));
    var previous = computed$(() -> Math.max(number.get() - 1, 1));
    var next = computed$(() -> Math.min(number.get() + 1, pages));
    var load = server$((Integer page) -> table(page));
    var table = resource$(() -> load.call(number.get()));
    return html(
        """
        <title>Countries</title>
        <h1>Countries</h1>
        <p class="lead">The server renders each page of this table, and sends only the table.</p>
        <div class="card stack">
          <div bose:bind="table" bose:bind:aria-busy="table.pending()"></div>
          <p class="error" role="alert">${table.error()}</p>
          <nav class="row" aria-label="Pages" style="justify-content: space-between">
            <a href="?page=${previous}" bose:on:click.prevent="number.set(previous.get())">Previous</a>
            <span role="status">Page ${number} of ${pages}</span>
            <a href="?page=${next}" bose:on:click.prevent="number.set(next.get())">Next</a>
          </nav>
        </div>
        """);
  }

  private static Html table(int page) {
    var s = css$(".code { width: 5rem; font-family: ui-monospace, monospace; }");
    return html(
        """
        <table>
          <thead><tr><th scope="col">Code</th><th scope="col">Name</th></tr></thead>
          <tbody>
            <tr bose:for="country : Request.service(Countries.class).page(page)">
              <td class="${s.code}">${country.code()}</td><td>${country.name()}</td>
            </tr>
          </tbody>
        </table>
        """);
  }
}
