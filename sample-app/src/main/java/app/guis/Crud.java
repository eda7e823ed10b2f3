package app.guis;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A filtered list, changed in place with {@code mutate}. */
public final class Crud {
  public record Person(int id, String name, String surname) {
    boolean matches(String prefix) {
      return surname.toLowerCase(Locale.ROOT).startsWith(prefix.strip().toLowerCase(Locale.ROOT));
    }
  }

  public static Html crud() {
    var people =
        useSignal(
            new ArrayList<>(
                List.of(
                    new Person(1, "Hans", "Emil"),
                    new Person(2, "Max", "Mustermann"),
                    new Person(3, "Roman", "Tisch"))));
    var nextId = useSignal(4);
    var prefix = useSignal("");
    var selectedId = useSignal(0);
    var name = useSignal("");
    var surname = useSignal("");
    var shown =
        computed$(() -> people.get().stream().filter(p -> p.matches(prefix.get())).toList());
    var selected =
        computed$(() -> shown.get().stream().filter(p -> p.id() == selectedId.get()).findFirst());
    var unnamed = computed$(() -> name.get().isBlank() && surname.get().isBlank());

    var fill =
        $(
            () ->
                selected
                    .get()
                    .ifPresent(
                        person -> {
                          name.set(person.name());
                          surname.set(person.surname());
                        }));
    var create =
        $(
            () -> {
              people.mutate(all -> all.add(new Person(nextId.get(), name.get(), surname.get())));
              nextId.update(id -> id + 1);
            });
    var update =
        $(
            () -> {
              var changed = new Person(selectedId.get(), name.get(), surname.get());
              people.mutate(all -> all.replaceAll(p -> p.id() == changed.id() ? changed : p));
            });
    var delete = $(() -> people.mutate(all -> all.removeIf(p -> p.id() == selectedId.get())));
    return html(
        """
        <label class="field">Filter prefix <input bose:bind="prefix"></label>
        <div class="row">
          <select class="field" size="4" aria-label="People" bose:bind="selectedId" bose:on:change="fill">
            <option bose:for="person : shown" bose:key="person.id()"
                value="${person.id()}">${person.surname()}, ${person.name()}</option>
          </select>
        </div>
        <div class="row">
          <label class="field">Name <input bose:bind="name"></label>
          <label class="field">Surname <input bose:bind="surname"></label>
        </div>
        <div class="row">
          <button class="primary" bose:bind:disabled="unnamed" bose:on:click="create">Create</button>
          <button bose:bind:disabled="selected.get().isEmpty() || unnamed.get()" bose:on:click="update">Update</button>
          <button bose:bind:disabled="selected.get().isEmpty()" bose:on:click="delete">Delete</button>
        </div>
        """);
  }
}
