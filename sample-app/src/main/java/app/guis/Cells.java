package app.guis;

import static dev.bose.Bose.*;

import dev.bose.Event;
import dev.bose.Html;
import dev.bose.Signal;
import java.util.List;
import java.util.stream.IntStream;

/** A spreadsheet. One field moves over the grid, so its 2,600 cells are a single tab stop. */
public final class Cells {
  public static Html cells() {
    var sheet = useSignal(example());
    var cursor = useSignal(new Cell(0, 0));
    var draft = useSignal(sheet.peek().typed(cursor.peek()));
    var editor = useRef();

    var save = $(() -> save(sheet, cursor.get(), draft.get()));
    var revert = $(() -> draft.set(sheet.get().typed(cursor.get())));
    var move =
        $(
            event -> {
              Cell next = destination(event, cursor.get());
              if (event.type().equals("click")
                  || !next.equals(cursor.get())
                  || event.key().equals("Enter")) {
                event.preventDefault();
                save(sheet, cursor.get(), draft.get());
                cursor.set(next);
                draft.set(sheet.get().typed(next));
                editor.get().focus();
                editor.get().select();
                editor.get().scrollIntoView();
              }
            });
    var s =
        css$(
            """
            .sheet {
              --width: 6.5rem;
              --height: 1.75rem;
              position: relative;
              height: 20rem;
              overflow: auto;
              scroll-padding: var(--height) 0 0 3rem;
              border: 1px solid var(--edge);
              font-size: .9rem;
              & table { width: calc(3rem + 26 * var(--width)); border-collapse: separate; border-spacing: 0; table-layout: fixed; }
              & :is(th, td, input) { height: var(--height); padding: 0 .4rem; }
              & :is(th, td) { overflow: hidden; border-right: 1px solid var(--line); white-space: nowrap; }
              & th { position: sticky; z-index: 1; background: var(--page); text-align: center; }
              & thead th { top: 0; }
              & tbody th { left: 0; }
              & thead td { width: 3rem; }
              & input {
                position: absolute;
                top: calc((var(--row) + 1) * var(--height));
                left: calc(3rem + var(--column) * var(--width));
                width: var(--width);
                border-radius: 0;
                outline-offset: -2px;
                &:not(:focus) { opacity: 0; }
              }
            }
            """);
    return html(
        """
        <p>
          Click a cell or move with the arrow keys, and type a value or a formula such as
          <code>=SUM(B0:B1) * 2</code>.
        </p>
        <div class="${s.sheet}">
          <table bose:on:click.eager="move">
            <thead>
              <tr><td></td><th scope="col" bose:for="column : columns()">${column}</th></tr>
            </thead>
            <tbody>
              <tr bose:for="row : IntStream.range(0, Cell.ROWS).toArray()">
                <th scope="row">${row}</th>
                <td bose:for="name : names(row)" id="${name}" bose:bind="sheet.get().shown(name)"></td>
              </tr>
            </tbody>
          </table>
          <input aria-label="Cell ${cursor.get().name()}" autocomplete="off" bose:ref="editor" bose:bind="draft"
              bose:style:--row="cursor.get().row()" bose:style:--column="cursor.get().column()"
              bose:on:keydown.eager="move" bose:on:keydown.escape="revert" bose:on:blur="save">
        </div>
        """);
  }

  private static void save(Signal<Sheet> sheet, Cell cell, String text) {
    if (!text.equals(sheet.get().typed(cell))) {
      sheet.mutate(s -> s.type(cell, text));
    }
  }

  private static Cell destination(Event event, Cell from) {
    var target = event.target();
    if (event.type().equals("click")) {
      String name = target.attribute("id");
      return name == null ? from : Cell.of(name);
    }
    // Left and right move the caret first, and leave the cell only from the end of its text.
    return switch (event.key()) {
      case "Enter", "ArrowDown" -> from.moved(0, 1);
      case "ArrowUp" -> from.moved(0, -1);
      case "ArrowLeft" -> target.selectionStart() == 0 ? from.moved(-1, 0) : from;
      case "ArrowRight" ->
          target.selectionEnd() == event.value().length() ? from.moved(1, 0) : from;
      default -> from;
    };
  }

  private static List<String> columns() {
    return IntStream.range(0, Cell.COLUMNS).mapToObj(i -> Character.toString('A' + i)).toList();
  }

  private static List<String> names(int row) {
    return columns().stream().map(column -> column + row).toList();
  }

  private static Sheet example() {
    var sheet = new Sheet();
    String[][] rows = {{"Apples", "3"}, {"Pears", "4"}, {"Total", "=SUM(B0:B1)"}};
    for (int row = 0; row < rows.length; row++) {
      sheet.type(new Cell(0, row), rows[row][0]);
      sheet.type(new Cell(1, row), rows[row][1]);
    }
    return sheet;
  }
}
