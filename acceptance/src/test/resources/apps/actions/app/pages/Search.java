package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.List;

public final class Search {
  public static Html page() {
    var query = useSignal("a");
    var find = server$((String text) -> {
      if (text.equals("bad")) {
        throw new ActionException("No such thing");
      }
      return List.of(text + "1", text + "2");
    });
    var shout = server$((String text) -> text.replace('1', '!'));
    var found = resource$(() -> find.call(query.get()));
    var first = computed$(() -> found.get().get(0));
    var loud = resource$(() -> shout.call(first.get()));
    return html("""
        <input bose:bind="query">
        <ul><li bose:for="item : found">${item}</li></ul>
        <p id="loud">${loud}</p>
        <p id="pending">${found.pending()} ${loud.pending()}</p>
        <p id="error">${found.error()}|${loud.error()}</p>
        """);
  }
}
