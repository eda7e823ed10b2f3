package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import java.util.Map;

public final class Guarded {
  static Html share(int parts) {
    return html("<b>${12 / parts}</b>");
  }

  static Html guarded(Signal<Integer> parts) {
    return boundary(html("<i>failed</i>"), () -> html("<b>${12 / parts.get()}</b>"));
  }

  static Html badge() {
    var cart = useSignal(0, "cart");
    return html("<u>${cart} ${getSSRContext().size()}</u>");
  }

  static Html card(int title, Html children) {
    return html("<h2>${title}</h2>${children}");
  }

  public static Html page() {
    setSSRContext(Map.of("cart", 7));
    var cart = useSignal(0, "cart");
    var parts = useSignal(2);
    var shown = useSignal(false);
    Html children = html("""
        <input><button id="add" bose:on:click="cart.update(n -> n + 1)">${cart}</button>
        """);
    Html extra = html("<mark bose:on:click=\"cart.set(0)\">cart ${cart}</mark>");
    return html("""
        <button id="less" bose:on:click="parts.update(n -> n - 1)">less</button>
        <button id="show" bose:on:click="shown.set(true)">show</button>
        <div id="server">${guarded(parts)}</div>
        <div id="rerun">${boundary(html("<i>failed</i>"), () -> html("${share(parts.get())}"))}</div>
        <div id="browser" bose:if="shown">${guarded(parts)} ${badge()} ${extra}</div>
        <div id="card">${card(parts.get(), children)}</div>
        """);
  }
}
