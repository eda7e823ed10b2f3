package app.todos;

public record Todo(int id, String title, boolean done) {
  public Todo withTitle(String newTitle) {
    return new Todo(id, newTitle, done);
  }

  public Todo withDone(boolean newDone) {
    return new Todo(id, title, newDone);
  }
}
