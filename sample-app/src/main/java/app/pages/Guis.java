package app.pages;

import static dev.bose.Bose.*;

import app.guis.Cells;
import app.guis.CircleDrawer;
import app.guis.Crud;
import app.guis.FlightBooker;
import app.guis.Temperature;
import app.guis.Timer;
import dev.bose.Html;

/** The seven tasks of the 7GUIs benchmark. */
public final class Guis {
  public static Html page() {
    return html(
        """
        <title>7GUIs</title>
        <h1>7GUIs</h1>
        <p class="lead">Seven small interfaces, with no JavaScript written.</p>
        <div class="columns">
          ${task("counter", "Counter", counter())}
          ${task("temperature", "Temperature converter", Temperature.converter())}
          ${task("flight", "Flight booker", FlightBooker.booker())}
          ${task("timer", "Timer", Timer.timer())}
          ${task("crud", "CRUD", Crud.crud())}
          ${task("circles", "Circle drawer", CircleDrawer.drawer())}
        </div>
        ${task("cells", "Cells", Cells.cells())}
        """);
  }

  private static Html task(String id, String title, Html content) {
    return html(
        """
        <section id="${id}" class="card" aria-label="${title}"><h2>${title}</h2>${content}</section>
        """);
  }

  private static Html counter() {
    var count = useSignal(0);
    return html(
        """
        <div class="row">
          <label class="field">Clicks <input readonly bose:bind:value="count"></label>
          <button class="primary" bose:on:click="count.update(n -> n + 1)">Count</button>
        </div>
        """);
  }
}
