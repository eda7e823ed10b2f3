package app.ui;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;
import java.util.function.*;

public final class Ui {
  public static final Styles S = css$(".wide-one { color: blue } .red { color: red }");

  public record Column<T>(String title, Function<T, Object> cell, Comparator<T> order) {}

  public static Styles styles() {
    return S;
  }

  public static Html link(Consumer<Event> onClick) {
    var click = $(onClick);
    return html("<a href='/nowhere' bose:on:click='click'>Link</a>");
  }

  public static <T> Html list(ReadSignal<? extends List<? extends T>> items, Function<T, Html> row) {
    return html("<ul><li bose:for='item : items'>${row.apply(item)}</li></ul>");
  }

  public static Html stepper(Consumer<Integer> onStep, Runnable onReset) {
    return html("""
        <button id="step" bose:on:click="onStep.accept(5)">+</button>
        <button id="reset" bose:on:click="onReset">0</button>
        """);
  }

  public static <T> Html table(List<T> rows, List<Column<T>> columns) {
    var by = useSignal(0);
    var sorted = computed$(() -> rows.stream().sorted(columns.get(by.get()).order()).toList());
    return html("""
        <table>
          <tr><th bose:for="c : columns" bose:on:click="by.set(columns.indexOf(c))">${c.title()}</th></tr>
          <tr bose:for="r : sorted"><td bose:for="c : columns">${c.cell().apply(r)}</td></tr>
        </table>
        """);
  }

  /** No page calls it, which is no error. */
  public static Html unused(Supplier<String> label) {
    return html("<button bose:on:click='Browser.log(label.get())'></button>");
  }

  public static Html dialog(Signal<Boolean> open, Html... children) {
    return html("<div id='dialog' bose:if='open'>${children}</div>");
  }

  public static <T> Html field(String id, Signal<T> value) {
    return html("<input id='${id}' bose:bind='value'>");
  }
}
