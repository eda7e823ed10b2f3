package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Fields {
  public static Html page() {
    var name = useSignal("Ada");
    var size = useSignal("s");
    return html("""
        <output>${name} ${size}</output>
        <form>
          <input name="name" bose:bind="name">
          <select name="size" bose:bind="size"><option>s</option><option>m</option></select>
        </form>
        """);
  }
}
