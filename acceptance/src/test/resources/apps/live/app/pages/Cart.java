package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;

public final class Cart {
  public static Html page() {
    var items = useSession(0, "items");
    var add = server$(() -> items.update(n -> n + 1));
    var signIn = server$(() -> renewSession());
    var signOut = server$(() -> endSession());
    return html("""
        <output>${items}</output>
        <button id="add" bose:on:click="add.call()">Add</button>
        <button id="sign-in" bose:on:click="signIn.call()">Sign in</button>
        <button id="sign-out" bose:on:click="signOut.call()">Sign out</button>
        """);
  }
}
