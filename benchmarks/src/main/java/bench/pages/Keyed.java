package bench.pages;

import static dev.bose.Bose.$;
import static dev.bose.Bose.html;
import static dev.bose.Bose.useSignal;

import dev.bose.Html;
import dev.bose.Signal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A keyed list that the browser creates and changes. */
public final class Keyed {
  record Row(int id, String label) {}

  private static final List<String> WORDS =
      List.of("amber", "brisk", "calm", "dusty", "eager", "faint", "grand");

  private Keyed() {}

  private static List<Row> make(Signal<Integer> next, int count) {
    int first = next.get();
    List<Row> made = new ArrayList<>();
    for (int id = first; id < first + count; id++) {
      made.add(new Row(id, WORDS.get(id % 7) + " row " + id));
    }
    next.set(first + count);
    return made;
  }

  private static void markEveryTenth(List<Row> rows) {
    for (int i = 0; i < rows.size(); i += 10) {
      rows.set(i, new Row(rows.get(i).id(), rows.get(i).label() + " !!!"));
    }
  }

  public static Html page() {
    Signal<List<Row>> rows = useSignal(new ArrayList<>());
    var next = useSignal(1);
    var selected = useSignal(0);
    var create = $(() -> rows.set(make(next, 1000)));
    var many = $(() -> rows.set(make(next, 10_000)));
    var append = $(() -> rows.mutate(all -> all.addAll(make(next, 1000))));
    var update = $(() -> rows.mutate(Keyed::markEveryTenth));
    var swap = $(() -> rows.mutate(all -> Collections.swap(all, 1, 998)));
    var clear = $(() -> rows.mutate(List::clear));
    return html(
        """
        <title>Keyed</title>
        <link rel="stylesheet" href="/keyed.css">
        <button id="create" bose:on:click="create">Create</button>
        <button id="many" bose:on:click="many">Many</button>
        <button id="append" bose:on:click="append">Append</button>
        <button id="update" bose:on:click="update">Update</button>
        <button id="swap" bose:on:click="swap">Swap</button>
        <button id="clear" bose:on:click="clear">Clear</button>
        <table><tbody>
          <tr bose:for="row : rows" bose:key="row.id()" bose:class:danger="selected.get() == row.id()">
            <td class="id">${row.id()}</td>
            <td class="label"><a bose:on:click="selected.set(row.id())">${row.label()}</a></td>
            <td class="remove"><a bose:on:click="rows.mutate(all -> all.removeIf(each -> each.id() == row.id()))"><span class="icon" aria-hidden="true"></span></a></td>
            <td class="rest"></td>
          </tr>
        </tbody></table>
        """);
  }
}
