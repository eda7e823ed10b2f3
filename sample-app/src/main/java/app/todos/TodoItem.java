package app.todos;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;

/** One row. Its signals last as long as its key does, however the todo changes. */
public final class TodoItem {
  public static Html item(Todo todo, Signal<TodoList> todos) {
    var editing = useSignal(false);
    var draft = useSignal("");
    var field = useRef();
    var editButton = useRef();

    var toggle = $(event -> todos.set(todos.get().replace(todo.withDone(event.checked()))));
    var edit =
        $(
            () -> {
              draft.set(todo.title());
              editing.set(true);
              field.get().focus();
            });
    var finish =
        $(
            event -> {
              // Hiding the field after Enter or Escape also blurs it.
              if (!editing.get()) {
                return;
              }
              editing.set(false);
              if (event.type().equals("keydown")) {
                editButton.get().focus();
              }
              if (!event.key().equals("Escape")) {
                String title = draft.get().strip();
                todos.update(
                    all -> title.isEmpty() ? all.remove(todo) : all.replace(todo.withTitle(title)));
              }
            });
    return html(
        """
        <li bose:class:completed="todo.done()" bose:class:editing="editing">
          <div class="view">
            <input class="toggle" type="checkbox" aria-label="Done: ${todo.title()}"
                bose:bind:checked="todo.done()" bose:on:change="toggle">
            <label bose:on:dblclick="edit">${todo.title()}</label>
            <button class="rename" aria-label="Edit ${todo.title()}"
                bose:ref="editButton" bose:on:click="edit"></button>
            <button class="destroy" aria-label="Delete ${todo.title()}"
                bose:on:click="todos.update(all -> all.remove(todo))"></button>
          </div>
          <input class="edit" aria-label="Title" bose:ref="field" bose:bind="draft"
              bose:on:keydown.enter.prevent="finish" bose:on:keydown.escape="finish"
              bose:on:blur="finish">
        </li>
        """);
  }
}
