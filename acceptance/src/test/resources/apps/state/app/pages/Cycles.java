package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.Model;

public final class Cycles {
  public static Html page() {
    var parent = new Model.Parent();
    var child = new Model.Child(1, parent);
    parent.children.add(child);
    var cart = new Model.Cart();
    var log = useSignal("");
    var check = $(() -> log.set((child.parent() == parent) + " " + parent.children.contains(child) + " " + child.parent().name));
    return html("""
        <button id="check" bose:on:click="check">check</button>
        <button id="add" bose:on:click="cart.prices.mutate(prices -> prices.add(10))">add</button>
        <output>${log}</output>
        <p>${cart.total}</p>
        """);
  }
}
