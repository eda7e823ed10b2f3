package app.pages;

import static dev.bose.Bose.*;

import dev.bose.ActionException;
import dev.bose.Html;

public final class Index {
  record Form(int count, boolean gift) {}

  public static Html page() {
    var count = useSignal(1);
    var gift = useSignal(true);
    var order = server$((Form form) -> place(form));
    return html(
        """
        <form bose:action="order">
          <input name="count" bose:bind="count">
          <input name="gift" type="checkbox" bose:bind="gift">
          <p>${count * 5} ${gift}</p>
          <output>${order.error()}</output>
        </form>
        """);
  }

  static String place(Form form) {
    throw new ActionException("Fewer than " + form.count() + " are left");
  }
}
