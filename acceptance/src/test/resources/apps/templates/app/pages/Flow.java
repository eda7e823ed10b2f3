package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Flow {
  private static final String CARD = "<section class=card><h2>${title}</h2>${children}</section>";

  static Html card(String title, Html children) {
    return html(CARD);
  }

  public static Html page() {
    List<Html> counted = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      counted.add(html("<b>${i}</b>"));
    }
    Object shape = "four";
    var pairs = new TreeMap<>(Map.of("a", 1, "b", 2));
    return html("""
        <div id="sizes">
          <template bose:for="n : new int[] {1, 50, 500}">
            <p bose:if="n < 10">small</p>
            <p bose:else-if="${n < 100 &amp;&amp; n > 0}">medium</p>
            <p bose:else>large</p>
          </template>
        </div>
        <p id="evens"><i bose:for="int n : List.of(1, 2, 3, 4)" bose:if="n % 2 == 0">${n}</i></p>
        <p id="pairs"><template bose:for="e : pairs.entrySet()">${e.getKey()}=${e.getValue()};</template></p>
        <p id="pattern" bose:if="shape instanceof String word && word.startsWith("f")">${word.length()}</p>
        <p id="counted">${counted}</p>
        <p id="nested">${List.of("x", "y").stream().map(s -> html("<u>${s}</u>")).toList()}</p>
        ${card("A <title>", html("<em>child</em>"))}
        <table><tr bose:for="n : List.of(1, 2)"><td>${n}</table>
        """);
  }
}
