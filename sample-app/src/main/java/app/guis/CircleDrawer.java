package app.guis;

import static app.guis.Drawing.NONE;
import static dev.bose.Bose.*;

import dev.bose.Event;
import dev.bose.Html;

/** A keyed list in SVG, a dialog, and undo. A whole adjustment is one step. */
public final class CircleDrawer {
  public static Html drawer() {
    var drawing = useSignal(new Drawing());
    var selected = useSignal(NONE);
    var adjusted = useSignal(NONE);
    var diameter = useSignal(40);
    var dialog = useRef();

    var hover = $(event -> selected.set(drawing.get().at(x(event), y(event))));
    var draw =
        $(
            event -> {
              if (drawing.get().at(x(event), y(event)) == NONE) {
                drawing.mutate(d -> d.add(x(event), y(event)));
              }
              selected.set(drawing.get().at(x(event), y(event)));
            });
    var scatter = $(() -> drawing.mutate(d -> d.add(random(20, 260), random(20, 200))));
    var adjust =
        $(
            () -> {
              if (selected.get() != NONE) {
                adjusted.set(selected.get());
                diameter.set(drawing.get().circles().get(selected.get()).diameter());
                dialog.get().showModal();
              }
            });
    var commit =
        $(
            () -> {
              drawing.mutate(d -> d.resize(adjusted.get(), diameter.get()));
              adjusted.set(NONE);
            });
    var s =
        css$(
            """
            .canvas {
              width: 100%;
              height: 220px;
              border: 1px solid var(--edge);
              border-radius: .5rem;
              & circle { fill: transparent; stroke: var(--text); }
              & [data-selected=yes] { fill: #8888; }
            }
            .dialog { color: inherit; &::backdrop { background: #0002; } }
            """);
    return html(
        """
        <div class="row">
          <button bose:bind:disabled="!drawing.get().canUndo()" bose:on:click="drawing.mutate(Drawing::undo)">Undo</button>
          <button bose:bind:disabled="!drawing.get().canRedo()" bose:on:click="drawing.mutate(Drawing::redo)">Redo</button>
          <button bose:on:click="scatter">Add a circle</button>
        </div>
        <svg class="${s.canvas}" role="group" aria-label="Canvas" bose:on:pointermove="hover"
            bose:on:click="draw" bose:on:contextmenu.prevent="adjust">
          <circle bose:for="circle : drawing.get().circles()" bose:key="circle.id()"
              cx="${circle.x()}" cy="${circle.y()}"
              r="${(adjusted.get() == circle.id() ? diameter.get() : circle.diameter()) / 2.0}"
              data-selected="${selected.get() == circle.id() ? "yes" : "no"}"
              tabindex="0" role="button" aria-label="Adjust circle ${circle.id() + 1}"
              bose:on:focus="selected.set(circle.id())" bose:on:keydown.enter.prevent="adjust"></circle>
        </svg>
        <p>Click to draw. Right-click a circle, or press Enter on it, to adjust it.</p>
        <dialog class="card ${s.dialog}" aria-label="Adjust diameter" bose:ref="dialog" bose:on:close="commit">
          <div class="row">
            <label class="field">Diameter <input type="range" min="4" max="200" bose:bind="diameter"></label>
            <button class="primary" bose:on:click="dialog.get().close()">Done</button>
          </div>
        </dialog>
        """);
  }

  private static int x(Event event) {
    return (int) (event.clientX() - event.currentTarget().bounds().left());
  }

  private static int y(Event event) {
    return (int) (event.clientY() - event.currentTarget().bounds().top());
  }

  private static int random(int from, int to) {
    return from + (int) (Math.random() * (to - from));
  }
}
