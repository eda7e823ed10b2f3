package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.ui.Ui;
import java.util.*;
import java.util.stream.*;

public final class Shorthands {
  sealed interface S {
    record Ok(int n) implements S {}
  }

  static final class Model {
    final Signal<Integer> n = useSignal(1);

    void next() {
      n.update(i -> i + 1);
    }
  }

  public static Html page() {
    var model = new Model();
    var n = model.n;
    var on = useSignal(false);
    var s = css$(".active { font-weight: 700 }");
    S state = new S.Ok(9);
    var sheet = Ui.S;
    Signal<String> none = useSignal(null);
    Signal<String> absent = null;
    return html("""
        <button id="next" bose:on:click="model::next" bose:on:dragover.prevent>Next</button>
        <button id="flip" bose:on:click="switch (n.get()) { case 2 -> { on.set(true); none.set(""); } default -> {} }">Flip</button>
        <p id="operands">${n * 2} ${!on} ${on ? "y" : "n"} ${n > 1 && on}</p>
        <p id="nulls">${none == null} ${absent == null} ${"%02d".formatted(n)}</p>
        <p id="items"><b bose:for="i : IntStream.range(0, n.get())">${i}</b><i bose:for="e : Map.of("k", 7)">${e.getValue()}</i>${Stream.of("s").map(x -> html("<u>${x}</u>"))}</p>
        <p id="quotes" bose:bind:class="on ? "yes" : "no"" bose:style:width="${n}0px" bose:bind:title="n is ${n}"></p>
        <p id="classes" class="${sheet.wide-one}" bose:class:active="on" bose:class:${Ui.styles().red}="on">x</p>
        <p id="pattern" bose:if="state instanceof S.Ok ok">${ok.n()}</p>
        """);
  }
}
