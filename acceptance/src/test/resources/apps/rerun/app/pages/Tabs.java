package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import java.util.List;

public final class Tabs {
  public static Html page() {
    var turn = useSignal(0);
    var log = useSignal("");
    var word = useSignal("");
    var text = useSignal("");
    return html(
        """
        <button id="next" bose:on:click="turn.set(turn.get() + 1)"></button>
        <p id="log">${log}</p>
        <div id="views">${turn.get() < 2 ? clock(log, turn.get()) : chart(log)}</div>
        <div id="feeds">${turn.get() < 2 ? feed("news", turn.get()) : feed("sport", 0)}</div>
        <div id="checked">${checked(text, text.get().length() == 2)}</div>
        <div id="growing">${growing(word, word.get().length())}</div>
        <div id="picker">${picker(turn.get() < 0)}</div>
        <div id="slider">${slider(turn.get())}</div>
        """);
  }

  static Html clock(Signal<String> log, int turn) {
    return html(
        """
        <div bose:on:mount='log.update(all -> all + "+clock")'
            bose:on:unmount='log.update(all -> all + "-clock")'>clock ${turn}</div>
        <input>
        <details><summary>Zones</summary></details>
        """);
  }

  static Html chart(Signal<String> log) {
    return html(
        """
        <div bose:on:mount='log.update(all -> all + "+chart")'>chart</div>
        <input>
        <details><summary>Axes</summary></details>
        """);
  }

  static Html feed(String topic, int turn) {
    var loaded = useSignal("nothing");
    return html(
        """
        <div bose:on:mount="loaded.set(topic + turn)">
          <b>${loaded} at ${turn}</b>
          <p bose:if='!loaded.get().isEmpty()'>${Index.counter("likes")}</p>
        </div>
        """);
  }

  static Html checked(Signal<String> text, boolean wrong) {
    return html("<p bose:if='wrong'>Wrong</p><p><input bose:bind='text'></p>");
  }

  static Html growing(Signal<String> word, int length) {
    return html(
        """
        ${warning(length)}
        <p bose:for="i : new int[length]">*</p>
        <p><input bose:bind="word"></p>
        """);
  }

  static Html warning(int length) {
    return length == 2 ? html("<p>Short</p>") : null;
  }

  static Html picker(boolean hidden) {
    Html letters = list(List.of("a", "b"));
    Html digits = list(List.of("1", "2"));
    var shown = useSignal(letters);
    return html("<button hidden='${hidden}' bose:on:click='shown.set(digits)'></button>${shown}");
  }

  static Html list(List<String> items) {
    return html("<ul><li bose:for='item : items' bose:key='item'>${item}</li></ul>");
  }

  static Html slider(int turn) {
    return html("<input type='range' value='${turn * 100}' max='${turn * 100 + 50}'>");
  }
}
