package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Named {
  static final String LIKES = "likes";

  record Item(String name) {}

  static Signal<List<Item>> cart() {
    return useSignal(List.of(), "cart-items");
  }

  static void add() {
    cart().update(items -> List.of(items.get(0), new Item("b")));
    useSignal(0, LIKES).set(1);
  }

  static Html ownVariable() {
    return html("<b bose:for='likes : List.of(\"own\")' bose:bind='likes'></b>");
  }

  public static Html page() {
    setSSRContext(Map.of("visits", 3));
    cart().set(List.of(new Item("a")));
    useSignal(0, LIKES);
    var size = computed$(() -> cart().get().size());
    return html("""
        <button bose:on:click="add()">Add</button>
        <p>${cart().get().size()}</p><p>${size}</p><p bose:bind="likes"></p><p bose:bind="visits"></p>
        <p><b bose:for="item : cart-items">${item.name()}</b></p>
        <p>${ownVariable()}</p>
        """);
  }
}
