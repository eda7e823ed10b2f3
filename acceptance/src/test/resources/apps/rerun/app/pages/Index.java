package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Handler;
import dev.bose.Html;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

public final class Index {
  enum Side {
    LEFT,
    RIGHT
  }

  public static Html page() {
    var names = useSignal(List.of("a", "b -->", "c"));
    return html(
        """
        <button id="rotate" bose:on:click="names.update(Index::rotated)"></button>
        <button id="drop" bose:on:click="names.update(all -> all.subList(1, all.size()))"></button>
        <button id="add" bose:on:click='names.update(all -> List.of("new", all.get(0)))'></button>
        <div id="keyed">${keyed(names.get())}</div>
        <div id="sides">${sides(names.get())}</div>
        <div id="ranges">${ranges(names.get().get(0))}</div>
        <div id="guarded">${guarded(names.get().get(0))}</div>
        <div id="either">${names.get().size() == 3 ? counter("three") : counter("fewer")}</div>
        <div id="optional">${optional(names.get().size() == 3)}</div>
        <div id="fields">${fields(names.get().get(0), $(() -> names.update(Index::rotated)))}</div>
        """);
  }

  static List<String> rotated(List<String> names) {
    var next = new ArrayList<>(names);
    next.add(next.remove(0));
    return next;
  }

  static Html keyed(List<String> names) {
    return html("<p bose:for='name : names' bose:key='name'>${counter(name)}<input></p>");
  }

  static Html sides(List<String> names) {
    var sides =
        names.get(0).equals("a") ? List.of(Side.LEFT, Side.RIGHT) : List.of(Side.RIGHT, Side.LEFT);
    return html(
        """
        <div bose:for="side : sides" bose:key="side">
          <p bose:for="name : names" bose:key="name">${counter(side + name)}</p>
        </div>
        """);
  }

  static Html ranges(String first) {
    var open = useSignal(true);
    var rows = useSignal(List.of(1, 2));
    return html(
        """
        <p bose:if="open">${counter("arm " + first)}</p>
        <p bose:for="row : rows">${counter("row " + first)}</p>
        <p>${counter("last " + first)}</p>
        """);
  }

  static Html guarded(String first) {
    return html("${boundary(html(\"failed\"), () -> counter(first))}${counter(\"after\")}");
  }

  static Html optional(boolean both) {
    return html("<p bose:if='both'>${counter(\"first\")}</p><p>${counter(\"second\")}</p>");
  }

  static Html fields(String name, Handler done) {
    return html(
        """
        <textarea>${name}</textarea>
        <input id="done" type="checkbox" checked="${name.isEmpty()}" bose:on:change="done">
        <input id="free" type="checkbox" checked="${name.isEmpty()}">
        """);
  }

  static Html counter(String label) {
    var count = useSignal(0);
    // No code on the page captures this one, so the page cannot revive it.
    var unseen = useSignal(LocalDate.of(2030, 1, 2));
    int day = unseen.peek().getDayOfMonth();
    return html("<button bose:on:click='count.update(n -> n + day / 2)'>${label}:${count}</button>");
  }
}
