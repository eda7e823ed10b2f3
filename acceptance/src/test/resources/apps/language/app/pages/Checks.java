package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.ArrayList;
import java.util.List;

public final class Checks {
  static class Seat {}

  static String kind(Object value) {
    if (value instanceof int[] numbers) return numbers.length + " ints";
    return value instanceof Seat[] ? "seats" : value instanceof Object[] ? "objects" : "other";
  }

  static String store(Object[] array) {
    try {
      array[0] = 1;
      return "stored";
    } catch (ArrayStoreException e) {
      return e.getMessage();
    }
  }

  @SuppressWarnings("unchecked")
  static <T> T unchecked(Object value) {
    return (T) value;
  }

  public static Html page() {
    var shown = useSignal("");
    var names = useSignal(List.of("Ada"));
    int[] numbers = {1, 2};
    Seat[] seats = {new Seat()};
    var words = server$((String text) -> text.split(" "));
    var square = server$((Integer n) -> n * n);
    var arrays =
        $(() -> shown.set(kind(numbers) + ", " + kind(seats) + ", " + store(words.call("a b"))));
    var each =
        $(
            () -> {
              var squares = new ArrayList<Integer>();
              List.of(1, 2, 3).forEach(n -> squares.add(square.call(n)));
              shown.set(squares.toString());
            });
    var polluted =
        $(
            () -> {
              names.set(List.of("Ada", "Grace"));
              List<String> wrong = unchecked(List.of(1));
              try {
                shown.set(wrong.get(0));
              } catch (ClassCastException e) {
                shown.set(e.getMessage());
              }
            });
    return html("""
        <button id="arrays" bose:on:click="arrays">Arrays</button>
        <button id="each" bose:on:click="each">Each</button>
        <button id="polluted" bose:on:click="polluted">Polluted</button>
        <ul><li bose:for="name : names">${name.length()} of ${names.get().size()}</li></ul>
        <output bose:bind="shown"></output>
        """);
  }
}
