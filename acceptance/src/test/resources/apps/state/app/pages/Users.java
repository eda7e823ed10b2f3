package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.Model.Point;
import app.Model.User;
import java.util.*;

public final class Users {
  public static Html page() {
    var first = new User("Ada", "hash-one");
    var twin = new User("Ada", "hash-one");
    var other = new User("Ada", "hash-two");
    var chosen = useSignal(first);
    var points = List.of(new Point(1, 2));
    var find = server$(() -> new User("Ada", "hash-two"));
    var log = useSignal("");
    var compare = $(() -> {
      chosen.set(other);
      var distinct = new HashSet<>(List.of(first, twin, other));
      var found = find.call();
      log.set(found.name() + " " + distinct.size() + " " + chosen.get().equals(found) + " " + first.equals(found)
          + " " + points.contains(new Point(1, 2)) + " " + points.contains(new Point(1, 3)));
    });
    return html("""
        <button bose:on:click="compare">compare</button>
        <output>${log}</output>
        """);
  }
}
