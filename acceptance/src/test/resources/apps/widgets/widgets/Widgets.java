package widgets;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;
import tooling.Checked;

public final class Widgets {
  /** Its own signal, handler, styles and action. */
  public static Html counter(@Checked String id) {
    var n = useSignal(0);
    var s = css$(".count { color: rgb(1, 2, 3) }");
    var twice = server$((Integer value) -> value * 2);
    var add = $(() -> n.set(twice.call(n.get() + 1)));
    return html("<button id='${id}' class='${s.count}' bose:on:click='add'>${n}</button>");
  }

  /** The caller's signal, handler and children. */
  public static Html stepper(String id, Signal<Integer> value, Handler reset, Html children) {
    return html("""
        <div id="${id}">
          <button class="up" bose:on:click="value.set(value.get() + Money.STEPS.get(0))">+</button>
          <button class="reset" bose:on:click="reset">0</button>
          ${children}
        </div>
        """);
  }

  /** Values of a class that only the caller knows. */
  public static <T> Html chooser(List<T> options, Signal<T> chosen) {
    return html("""
        <button id="last" bose:on:click="chosen.set(options.get(options.size() - 1))">last</button>
        <p id="chosen">${chosen}</p>
        """);
  }

  public record Plain(String label) implements Labelled {}

  /** The app has an implementation of its own. */
  public interface Labelled {
    String label();
  }

  public static Html reveal(Labelled item) {
    var text = useSignal("");
    return html("<button id='reveal' bose:on:click='text.set(item.label())'>?${text}</button>");
  }

  /** Makes a collection whose other methods only the caller uses. */
  public static Html sorter(Signal<Collection<String>> words) {
    return html("<button id='sort' bose:on:click='words.set(new TreeSet<>(words.get()))'>s</button>");
  }
}
