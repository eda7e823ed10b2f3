package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Limits {
  public static Html page() {
    var count = useSignal(0);
    return html("""
        <button id="later" bose:on:click="Browser.setTimeout(() -> count.set(1), 1000)"></button>
        <button id="measure" bose:on:click="count.set((int) event.target().bounds().width())"></button>
        <button id="divide" bose:on:click="count.set(1 / count.get())"></button>
        <button id="off" disabled></button>
        <output>${count}</output>
        """);
  }
}
