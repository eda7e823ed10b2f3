package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import io.javalin.http.Context;
import java.util.*;
import java.util.concurrent.*;

public final class Seeded {
  private static final Executor POOL = Executors.newFixedThreadPool(2, task -> {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    return thread;
  });

  static Html badge() {
    var count = useSignal(0, "cart-count");
    return html("<span>${count}</span>");
  }

  public static Html page(Context context) {
    if (context.queryParam("v") != null) {
      setSSRContext(Map.of("cart-count", Integer.valueOf(context.queryParam("v"))));
    }
    if (context.queryParam("fail") != null) {
      throw new IllegalStateException("asked to fail");
    }
    String pooled =
        CompletableFuture.supplyAsync(() -> "" + getSSRContext().get("cart-count"), withContext(POOL)).join();
    return html("<span bose:bind='cart-count'></span>${badge()}<span>${pooled}</span>");
  }
}
