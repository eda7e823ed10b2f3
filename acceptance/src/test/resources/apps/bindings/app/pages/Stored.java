package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

public final class Stored {
  enum Level { LOW, HIGH }

  sealed interface Shape permits Dot, Group {}

  record Dot(double x, long id) implements Shape {}

  record Group(List<Shape> shapes) implements Shape {}

  record Entry(String name, Level level, LocalDate day, Map<String, BigDecimal> prices, Optional<Shape> shape) {}

  static Html counter() {
    var count = useStored(0, "count");
    return html("<button class=\"count\" bose:on:click=\"count.update(n -> n + 1)\">${count}</button>");
  }

  static Entry sample() {
    Shape shape = new Group(List.of(new Dot(0.5, 9007199254740993L)));
    return new Entry("</p>\"", Level.HIGH, LocalDate.of(2024, 2, 29), Map.of("tea", new BigDecimal("1.50")), Optional.of(shape));
  }

  public static Html page() {
    var entries = useStored((List<Entry>) new ArrayList<Entry>(), "entries");
    var draft = useStored("", "draft", Browser.Storage.SESSION);
    var shown = useSignal(false);
    return html("""
        ${counter()} ${counter()}
        <button id="show" bose:on:click="shown.set(true)">show</button><div bose:if="shown">${counter()}</div>
        <button id="add" bose:on:click="entries.mutate(all -> all.add(sample()))">add</button>
        <ul><li bose:for="entry : entries">${entry.equals(sample())} ${entry.name()}</li></ul>
        <input bose:bind="draft">
        """);
  }
}
