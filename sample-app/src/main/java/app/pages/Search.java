package app.pages;

import static dev.bose.Bose.*;

import app.data.Countries;
import dev.bose.Html;
import dev.bose.server.Request;
import io.javalin.http.Context;
import java.util.Objects;

/** Search as you type. Without JavaScript it is an ordinary form. */
public final class Search {
  public static Html page(Context context) {
    var text = useSignal(Objects.requireNonNullElse(context.queryParam("q"), ""));
    var search = server$((String query) -> Request.service(Countries.class).search(query));
    var found = resource$(() -> search.call(text.get()));
    return html(
        """
        <title>Search</title>
        <h1>Search</h1>
        <p class="lead">Each change asks the database, and an old answer never replaces a newer one.</p>
        <form class="card stack" role="search">
          <label class="field">Country <input name="q" type="search" autocomplete="off" bose:bind="text"></label>
          <p class="error" role="alert">${found.error()}</p>
          <ul bose:bind:aria-busy="found.pending()">
            <li bose:for="country : found" bose:key="country.code()">${country.name()}</li>
          </ul>
          <p role="status">${found.get().isEmpty() ? "No country matches." : ""}</p>
        </form>
        """);
  }
}
