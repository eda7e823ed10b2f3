package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.concurrent.atomic.AtomicInteger;

public final class Note {
  private static final AtomicInteger VERSION = new AtomicInteger();

  record Draft(String text) {}

  public static Html page() {
    int seen = VERSION.get();
    var save =
        server$(
            (Draft draft) -> {
              VERSION.set(seen + 1);
              return html("<b>${draft.text()}</b>");
            });
    return html("""
        <form bose:action.reset="save"><input name="text"></form>
        <output>${save.result()}</output>
        """);
  }
}
