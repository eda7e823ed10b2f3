package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;
import widgets.*;

public final class Index {
  record Size(String name, int width) implements Widgets.Labelled {
    @Override
    public String label() {
      return name.toUpperCase();
    }

    @Override
    public String toString() {
      return name + " " + width;
    }
  }

  public static Html page() {
    var value = useSignal(1);
    var reset = $(() -> value.set(0));
    var size = useSignal(new Size("small", 1));
    var words = Bose.<Collection<String>>useSignal(new ArrayList<>(List.of("b", "c", "a")));
    var price = useSignal(new Money(150, Money.Unit.EURO));
    return html("""
        ${Widgets.counter("counter")}
        ${Widgets.stepper("stepper", value, reset, html("<b>${value}</b>"))}
        ${Widgets.chooser(List.of(size.peek(), new Size("large", 9)), size)}
        ${Widgets.sorter(words)}
        ${Widgets.reveal(size.peek())}
        ${Probe.toggle()}
        <button id="drop" bose:on:click='words.mutate(all -> all.removeIf("b"::equals))'>x</button>
        <p id="words">${String.join("", words.get())}</p>
        <button id="price" bose:on:click="price.set(price.get().plus(25))">${Money.format(price.get())}</button>
        """);
  }
}
