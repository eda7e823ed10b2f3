package shop.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import shop.Product;
import widgets.Counter;

public final class Index {
  public static Html page() {
    var product = Product.builder().name("Tea").build();
    var count = useSignal(0);
    return html(
        """
        <h1>${product.getName()}</h1>
        <p id="count" bose:bind="count"></p>
        ${Counter.button(count)}
        """);
  }
}
