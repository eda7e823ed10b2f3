package app.pages;

import static dev.bose.Bose.*;
import static dev.bose.server.Request.*;

import dev.bose.Html;

public final class Order {
  record Address(String city, boolean gift) {}

  record Payment(String note) {}

  public static Html page() {
    var city = useSignal("");
    var gift = useSignal(false);
    var send = server$((Address address) -> address.city() + " " + address.gift());
    var pay = server$((Payment payment) -> {
      redirect("/done?" + payment.note());
    });
    return html("""
        <form bose:action="send">
          <input name="city" bose:bind="city"><input name="gift" type="checkbox" bose:bind="gift">
          <button id="send">Send</button>
        </form>
        <p id="signals">${city} ${gift}</p>
        <p id="sent">${send.result()}</p>
        <form id="paying" bose:action="pay">
          <input name="note" value="first"><button id="pay" disabled="${pay.pending()}">Pay</button>
        </form>
        """);
  }
}
