package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.List;

/** Code that gives its results once from the server and once from the browser. */
public final class Parity {
  static int ran(StringBuilder log, String name, int value) {
    log.append(name);
    return value;
  }

  /** Which computed signals run, and what they give, over a fixed stream of writes and reads. */
  static String graph() {
    var log = new StringBuilder();
    var a = useSignal(0);
    var b = useSignal(0);
    var half = computed$(() -> ran(log, "h", a.get() / 2));
    var twice = computed$(() -> ran(log, "t", a.get() * 2));
    var either = computed$(() -> ran(log, "e", half.get() > 0 ? b.get() : -1));
    var sum = computed$(() -> ran(log, "s", half.get() + twice.get() + either.get()));
    var peeking = computed$(() -> ran(log, "p", b.get() + sum.peek()));
    var all = List.of(half, twice, either, sum, peeking);
    int seed = 1;
    for (int i = 0; i < 300; i++) {
      seed = seed * 1103515245 + 12345;
      int pick = seed >>> 16;
      switch (pick % 4) {
        case 0 -> a.set(pick / 4 % 4);
        case 1 -> b.set(pick / 4 % 3);
        default -> log.append(all.get(pick / 4 % 5).get()).append(' ');
      }
    }
    return log.toString();
  }

  static Html links(List<String> texts) {
    return html("""
        <a bose:for="text : texts" href="${text}" title="${text}" style="content: ${text}">${text}</a>
        """);
  }

  public static Html page() {
    var shown = useSignal(false);
    var texts = List.of(
        "javascript:x", " JaVa\tScRiPt:x", "\1vbscript:x", "data:text/html,x", "data:image/svg+xml,x",
        "data:image/png;base64,x", "data:audio/wav,x", "/javascript:x", "https://example.com/?a=b", "'a'", "'a",
        "'(' \")\"", "attr(a", "a) (b", "URL(x)", "'a';color:red", "/**/'a'", "counter(a)", "<b>");
    return html("""
        <button bose:on:click="shown.set(true)">run</button>
        <div id="server"><p>${graph()}</p>${links(texts)}</div>
        <div id="browser" bose:if="shown"><p>${graph()}</p>${links(texts)}</div>
        """);
  }
}
