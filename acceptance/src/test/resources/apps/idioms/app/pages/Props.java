package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.ui.Ui;
import java.util.*;
import java.util.function.*;

public final class Props {
  record Person(String name, int age) {}

  interface Label {
    String of(int n);

    default String twice(int n) {
      return of(n) + of(n);
    }
  }

  public static Html page() {
    Function<String, Boolean> check = text -> text.equals("never published");
    var names = useSignal(List.of("a"));
    var n = useSignal(0);
    var mark = check.apply("") ? "?" : "!";
    Label label = i -> "#" + i;
    var columns = new ArrayList<Ui.Column<Person>>();
    columns.add(new Ui.Column<>("Name", Person::name, Comparator.comparing(Person::name)));
    columns.add(new Ui.Column<>("Age", p -> p.age(), (a, b) -> a.age() - b.age()));
    return html("""
        ${Ui.list(names, name -> html("<b>${name}${mark}</b>"))}
        <button id="add" bose:on:click='names.set(List.of("a", "b"))'>Add</button>
        ${Ui.stepper(n::set, () -> n.set(-1))}
        ${Ui.link(event -> { event.preventDefault(); n.set(3); })}
        <output>${label.twice(n.get())}</output>
        ${Ui.table(List.of(new Person("a", 2), new Person("b", 1)), columns)}
        """);
  }
}
