package app.todos;

import java.util.ArrayList;
import java.util.List;

/** The list, as a value: every change gives a new one. It is plain Java that runs on both sides. */
public record TodoList(List<Todo> items) {
  public TodoList add(String title) {
    int id = items.stream().mapToInt(Todo::id).max().orElse(0) + 1;
    var longer = new ArrayList<>(items);
    longer.add(new Todo(id, title, false));
    return new TodoList(longer);
  }

  public TodoList replace(Todo changed) {
    return new TodoList(items.stream().map(t -> t.id() == changed.id() ? changed : t).toList());
  }

  public TodoList remove(Todo gone) {
    return new TodoList(items.stream().filter(t -> t.id() != gone.id()).toList());
  }

  public TodoList markAll(boolean done) {
    return new TodoList(items.stream().map(t -> t.withDone(done)).toList());
  }

  public TodoList clearCompleted() {
    return new TodoList(matching(Filter.ACTIVE));
  }

  public List<Todo> matching(Filter filter) {
    return items.stream().filter(filter::accepts).toList();
  }
}
