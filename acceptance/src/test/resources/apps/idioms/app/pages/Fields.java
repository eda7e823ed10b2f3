package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.ui.Ui;
import java.math.*;
import java.time.*;
import java.util.*;

public final class Fields {
  enum Size { S, M }

  public static Html page() {
    var towns = Map.of("de", List.of("Berlin", "Bonn"), "fr", List.of("Lyon", "Paris"));
    var country = useSignal("fr");
    var town = useSignal("Paris");
    effect$(() -> town.set(towns.get(country.get()).get(1)));
    var draft = useSignal("");
    var count = useSignal(1);
    var size = useSignal(Size.S);
    var ratio = useSignal(1f);
    var month = useSignal(YearMonth.of(2020, 1));
    var sizes = useSignal(EnumSet.of(Size.M));
    var big = useSignal(BigInteger.ONE);
    return html("""
        <select id="country" bose:bind="country"><option>de<option>fr</select>
        <select id="town" bose:bind="town"><option bose:for="t : towns.get(country.get())">${t}</option></select>
        <select id="shown" bose:bind:value="country.get().toUpperCase()"><option>DE<option>FR</select>
        <select id="fixed" value="${"O'Brien"}"><option>Ng<option>O'Brien</select>
        <textarea bose:on:input="draft.set(event.value())">${draft}</textarea>
        <button bose:on:click='draft.set("")'>Clear</button>
        ${Ui.field("count", count)}${Ui.field("size", size)}${Ui.field("ratio", ratio)}
        ${Ui.field("month", month)}${Ui.field("big", big)}
        <input type="checkbox" value="S" bose:bind="sizes"><p>${sizes}</p>
        <output>${count + 1} ${size.get().ordinal()} ${ratio * 2} ${month.get().getYear()} ${big.get().negate()}</output>
        """);
  }
}
