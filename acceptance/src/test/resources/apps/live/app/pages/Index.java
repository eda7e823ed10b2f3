package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;
import java.time.Duration;
import java.util.List;

public final class Index {
  record Note(String text, String secret) {}

  public static Html page() {
    var count = useShared(0, "count");
    Signal<List<Note>> notes = useShared(List.of(), "notes");
    var notice = useShared("none", "notice", Duration.ofSeconds(4));
    var shouts = useBroadcast(String.class, "shouts");
    var heard = useSignal("");
    effect$(() -> heard.set(heard.peek() + " " + shouts.get()));
    var bump = server$(() -> count.update(n -> n + 1));
    var add = server$(() -> notes.mutate(all -> all.add(new Note("note " + all.size(), "hidden text"))));
    var flash = server$(() -> notice.set("saved"));
    var shout = server$(() -> {
      shouts.send("hey");
      shouts.send("hey");
    });
    return html("""
        <p id="count">${count}</p>
        <p id="notice">${notice}</p>
        <p id="heard">${heard}</p>
        <ul><li bose:for="note : notes">${note.text()}</li></ul>
        <button id="bump" bose:on:click="bump.call()">Bump</button>
        <button id="add" bose:on:click="add.call()">Add</button>
        <button id="flash" bose:on:click="flash.call()">Flash</button>
        <button id="shout" bose:on:click="shout.call()">Shout</button>
        """);
  }
}
