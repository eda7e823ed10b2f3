package manual;

import static dev.bose.Bose.*;

import dev.bose.*;
import io.javalin.config.JavalinConfig;
import java.util.*;

/** What the manual's fragments take for granted, so that the pages need not declare it. */
public final class Given {
  /** A fragment of statements gets each of these that it uses and does not declare. One a line. */
  static void variables(
      Action<Integer, String> load,
      Action<Integer, Void> remove,
      Books books,
      int id,
      Item item,
      JavalinConfig config,
      List<Integer> ids,
      Orders orders,
      Ref canvas,
      Signal<Boolean> editing,
      Signal<Boolean> open,
      Signal<Integer> count,
      Signal<Integer> percent,
      Signal<Item> chosen,
      Signal<List<Integer>> points,
      Signal<List<Item>> items,
      Signal<String> draft,
      Signal<String> query,
      Signal<String> settled,
      Users users) {}

  public record Book(String title) {}

  public record Item(String name, int cents) {}

  public record Order(long id) {}

  public record Todo(String title, boolean done) {}

  public record User(String name, String passwordHash) {}

  public interface Books {
    List<Book> search(String text);
  }

  public interface Orders {
    List<Order> all();

    Optional<Order> find(int id);

    long insert(String note);
  }

  public interface Users {
    void add(String name, int age, boolean news);

    boolean exists(String name);

    User find(int id);
  }

  public interface Layout {
    static Html layout(Html page) { return page; }
  }

  public interface Report {
    static Html view() { return html(""); }
  }

  public interface Rows {
    static Html view(List<Order> orders) { return html(""); }
  }

  public static Html picker() { return html(""); }

  public static Html rows(int page) { return html(""); }

  /** JUnit is not on the class path of the apps that tests build. */
  public static void assertEquals(Object expected, Object actual) {}
}
