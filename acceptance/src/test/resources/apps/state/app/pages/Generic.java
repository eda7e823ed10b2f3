package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.Model;
import java.time.LocalDate;
import java.util.List;

public final class Generic {
  public static Html page() {
    var user = new Model.User("Ada", "hash-one");
    var name = useSignal("");
    var dates = Model.last(useSignal(List.of(LocalDate.of(2024, 1, 2))));
    var points = Model.last(useSignal(List.of(new Model.Point(1, 2))));
    return html("""
        <div id="dates">${dates}</div>
        <div id="points">${points}</div>
        <button bose:on:click="name.set(user.name())">${name}</button>
        """);
  }
}
