package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.ArrayList;

public final class Lines {
  public static Html page() {
    var lines = useSignal(new ArrayList<String>());
    return html("""
        <table id="written"><tbody><tr bose:for="line : lines"><td>${line}</td><td>1</td></tr></tbody></table>
        <table id="implied"><tr bose:for="line : lines"><td>${line}</td><td>1</td></tr></table>
        <button bose:on:click='lines.mutate(all -> all.add("Tea"))'>Add</button>
        """);
  }
}
