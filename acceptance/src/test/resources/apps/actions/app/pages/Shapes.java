package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.Notes;
import dev.bose.server.Request;
import java.util.*;
import java.util.logging.Logger;

/** The ways to write an action, and captures whose types are awkward to spell. */
public final class Shapes {
  private static final Logger LOG = Logger.getLogger("shapes");

  static final class Draft {
    String title;
    long[] marks;
  }

  private final Notes unread = new Notes();
  private final Signal<Object> log = useSignal("");

  static int seven() {
    return 7;
  }

  Html render(Notes notes, List<? extends Number> numbers, double rate) {
    LOG.fine("rendering " + unread);
    var mixed = List.of(1, "two");
    var first = numbers.get(0);
    var s = css$(".loud { color: red; }");
    var add = server$(notes::add);
    var clear = server$(notes::clear);
    var seven = server$(Shapes::seven);
    var describe = server$((Draft draft) -> {
      try {
        return draft.title + Arrays.toString(draft.marks) + mixed + first + rate + add.call("inner");
      } finally {
        Request.context().cookie("seen", s.get("loud").isEmpty() ? "no" : "yes");
      }
    });
    var run = $(() -> {
      clear.call();
      var draft = new Draft();
      draft.title = "t";
      draft.marks = new long[] {Long.MAX_VALUE};
      log.set(List.of(add.call("a"), seven.call(), describe.call(draft)));
    });
    return html("""
        <button bose:on:click="run">run</button><output>${log}</output>
        """);
  }

  public static Html page() {
    return new Shapes().render(Request.service(Notes.class), List.of(1.5f), 0.25);
  }
}
