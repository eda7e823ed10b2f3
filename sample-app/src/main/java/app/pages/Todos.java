package app.pages;

import static app.todos.TodoItem.item;
import static dev.bose.Bose.*;

import app.todos.Filter;
import app.todos.TodoList;
import app.todos.TodoStyles;
import dev.bose.Browser;
import dev.bose.Html;
import java.util.List;

/** TodoMVC. */
public final class Todos {
  public static Html page() {
    var todos = useStored(new TodoList(List.of()), "todos");
    var filter = useSignal(Filter.ALL);
    var draft = useSignal("");
    var total = computed$(() -> todos.get().items().size());
    var left = computed$(() -> todos.get().matching(Filter.ACTIVE).size());

    var route = $(() -> filter.set(Filter.of(Browser.hash())));
    var add =
        $(
            () -> {
              String title = draft.get().strip();
              if (!title.isEmpty()) {
                todos.update(all -> all.add(title));
              }
              draft.set("");
            });
    var s = TodoStyles.styles();
    return html(
        """
        <title>Todos</title>
        <div class="${s.page}" bose:on:mount="route" bose:on:hashchange.window="route">
          <section class="todoapp card">
            <header class="header">
              <h1>todos</h1>
              <input class="new-todo" placeholder="What needs to be done?" aria-label="New todo"
                  autofocus autocomplete="off" bose:bind="draft" bose:on:keydown.enter="add">
            </header>
            <section class="main" bose:show="total.get() > 0">
              <input id="toggle-all" class="toggle-all" type="checkbox"
                  bose:bind:checked="total.get() > 0 && left.get() == 0"
                  bose:on:change="todos.set(todos.get().markAll(event.checked()))">
              <label for="toggle-all">Mark all as complete</label>
              <ul class="todo-list">
                <template bose:for="todo : todos.get().matching(filter.get())" bose:key="todo.id()">
                  ${item(todo, todos)}
                </template>
              </ul>
            </section>
            <footer class="footer" bose:show="total.get() > 0">
              <span class="todo-count" role="status"><strong>${left}</strong> ${left.get() == 1 ? "item" : "items"} left</span>
              <ul class="filters">
                <li bose:for="choice : Filter.values()">
                  <a href="${choice.hash()}" bose:class:selected="filter.get() == choice"
                      bose:bind:aria-current="filter.get() == choice">${choice.label()}</a>
                </li>
              </ul>
              <button class="clear-completed" bose:show="left.get() < total.get()"
                  bose:on:click="todos.update(TodoList::clearCompleted)">Clear completed</button>
            </footer>
          </section>
          <p class="info">Double-click a todo to edit it. The list is kept in this browser.</p>
        </div>
        """);
  }
}
