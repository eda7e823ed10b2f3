package dev.bose.acceptance.events;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.util.ArrayList;
import java.util.List;

/** Keeps the requests whose URL has some text waiting, so that a test decides how slow they are. */
final class HeldRequests {
  private final Page page;
  private final List<Route> waiting = new ArrayList<>();
  private boolean released;

  HeldRequests(Page page, String text) {
    this.page = page;
    page.route(
        url -> url.contains(text),
        route -> {
          if (released) {
            route.resume();
          } else {
            waiting.add(route);
          }
        });
  }

  /** The chunk of the handler in this attribute. */
  static String chunkOf(Page page, String selector, String event) {
    return "chunk_" + page.getAttribute(selector, "bose:on:" + event).split("\\W", 2)[0] + ".js";
  }

  /** The URLs, once there are this many. */
  List<String> await(int count) {
    page.waitForCondition(() -> waiting.size() >= count);
    return waiting.stream().map(route -> route.request().url()).toList();
  }

  void release() {
    released = true;
    List.copyOf(waiting).forEach(Route::resume);
  }
}
