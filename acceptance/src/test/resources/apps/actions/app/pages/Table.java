package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Table {
  static Html rows(int page) {
    var s = css$(".row { color: rgb(1, 2, 3); }");
    var likes = useSignal(page * 10L);
    var save = server$((Long count) -> "saved " + count + " on " + page);
    return html("""
        <tr class="${s.row}"><td id="likes" bose:on:dblclick.prevent="likes.set(likes.get() + 1)">${likes}</td></tr>
        <tr><td id="save" bose:on:click="save.call(likes.get())">save ${save.result()}</td></tr>
        """);
  }

  public static Html page() {
    var load = server$((Integer page) -> rows(page));
    var shown = useSignal(rows(1));
    return html("""
        <button bose:on:click="shown.set(load.call(2))">next</button>
        <table><tbody>${shown}</tbody></table>
        """);
  }
}
