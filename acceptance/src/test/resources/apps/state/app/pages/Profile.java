package app.pages;

import static dev.bose.Bose.*;

import app.Model.User;
import dev.bose.*;

public final class Profile {
  public static Html page() {
    var user = new User("Ada", "hash-one");
    var log = useSignal("");
    var save = server$((User changed) -> changed.name());
    var count = server$((String name) -> name.length());
    return html("""
        <form bose:action="save"><input name="name"><button bose:bind:disabled="save.pending()">save</button></form>
        <button id="count" bose:on:click="log.set(user.name() + count.call(user.name()))">count</button>
        <output>${log}</output>
        """);
  }
}
