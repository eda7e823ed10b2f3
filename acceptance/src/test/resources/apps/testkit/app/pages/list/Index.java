package app.pages.list;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Index {
  static Html row(String name) {
    var count = useSignal(0);
    return html("<b>${name}</b> <button class='more' bose:on:click='count.set(count.get() + 1)'>${count}</button>");
  }

  public static Html page() {
    var items = useSignal(new ArrayList<>(List.of("eggs")));
    var draft = useSignal("");
    var add = $(() -> {
      items.mutate(list -> list.add(draft.get()));
      draft.set("");
    });
    return html("""
        <input id="new" bose:bind="draft" bose:on:keydown.enter="add">
        <button id="reverse" bose:on:click="items.mutate(list -> Collections.reverse(list))">Reverse</button>
        <output>
          <p bose:if="items.get().isEmpty()">Nothing</p>
          <ul bose:else>
            <li bose:for="item : items" bose:key="item" bose:on:dblclick="items.mutate(list -> list.remove(item))">${row(item)}</li>
          </ul>
        </output>
        """);
  }
}
