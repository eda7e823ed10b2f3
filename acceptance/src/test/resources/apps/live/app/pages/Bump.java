package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.*;
import io.javalin.http.Context;
import java.util.concurrent.CompletableFuture;

public final class Bump {
  private static final Signal<Integer> COUNT = useShared(0, "count");

  public static Html page(Context context) {
    int times = Integer.parseInt(context.queryParam("times"));
    // On a thread that serves no request.
    CompletableFuture.runAsync(() -> {
      for (int i = 0; i < times; i++) {
        COUNT.update(n -> n + 1);
      }
    }, task -> new Thread(task).start()).join();
    return html("<p>Done</p>");
  }
}
