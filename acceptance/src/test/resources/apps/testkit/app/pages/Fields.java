package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Fields {
  enum Size { S, L }

  public static Html page() {
    var age = useSignal(7);
    var agreed = useSignal(false);
    var size = useSignal(Size.S);
    Signal<List<String>> colours = useSignal(List.of());
    var note = useSignal("\na note");
    return html("""
        <input id="age" type="number" bose:bind="age">
        <label id="agree-label">I agree to all of it <input id="agree" type="checkbox" bose:bind="agreed"></label>
        <select id="size" bose:bind="size"><option bose:for="each : Size.values()">${each}</option></select>
        <input id="red" type="checkbox" value="red" bose:bind="colours">
        <textarea id="note" bose:bind="note"></textarea>
        <button id="clear" bose:on:click="age.set(0); agreed.set(false);">Clear</button>
        <output>${age.get() + 1} ${agreed} ${size} ${colours} ${note}</output>
        """);
  }
}
