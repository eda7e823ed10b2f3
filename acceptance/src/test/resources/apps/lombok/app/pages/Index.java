package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import java.util.List;

public final class Index {
  public static Html page() {
    var tea = new Product("Tea", 250);
    var shown = useSignal("");
    var show = $(() -> {
      var same = Product.builder().name(tea.getName()).cents(250).build();
      shown.set(same + " " + List.of(tea).contains(same) + " " + tea.hashCode());
    });
    return html("""
        <button bose:on:click="show">${tea} true ${tea.hashCode()}</button>
        <p>${shown}</p>
        """);
  }
}
