package app.pages.accounts;

import static dev.bose.Bose.*;

import dev.bose.Html;
import jakarta.validation.constraints.Positive;

public final class _Id {
  record Payment(@Positive int amount) {}

  public static Html page(int id) {
    String account = "ledger-" + id;
    var pay = server$((Payment payment) -> payment.amount() + " to " + account);
    return html("""
        <form bose:action="pay"><input name="amount"></form>
        <output>${pay.result()}</output>
        """);
  }
}
