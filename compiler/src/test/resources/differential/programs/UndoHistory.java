import java.util.*;
import java.util.function.*;

public class UndoHistory {
  interface Command {
    void apply(StringBuilder text);
    void undo(StringBuilder text);
  }

  static Command replace(int start, int end, String with) {
    return new Command() {
      private String removed;

      public void apply(StringBuilder text) {
        removed = text.substring(start, end);
        text.replace(start, end, with);
      }

      public void undo(StringBuilder text) { text.delete(start, start + with.length()).insert(start, removed); }
    };
  }

  public static void main(String[] args) {
    var text = new StringBuilder("hello world");
    Deque<Command> history = new ArrayDeque<>();
    Consumer<Command> run = ((Consumer<Command>) command -> command.apply(text)).andThen(history::push);
    run.accept(replace(0, 5, "goodbye"));
    run.accept(replace(text.indexOf("world"), text.length(), "moon"));
    do {
      System.out.println(text);
      history.pop().undo(text);
    } while (!history.isEmpty());
    System.out.println(text.toString().equalsIgnoreCase("HELLO WORLD"));
  }
}
