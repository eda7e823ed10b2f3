package dev.bose.server.internal.action;

import dev.bose.ActionException;
import dev.bose.internal.action.ActionHost;
import dev.bose.internal.action.ServerFunction;
import dev.bose.internal.render.Document;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.Responses;
import dev.bose.server.internal.Visit;
import dev.bose.server.internal.form.Submission;
import dev.bose.server.internal.route.Match;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Answers a form that was posted without JavaScript. It redirects to the page, so that a refresh
 * does not post again, and the outcome follows in a cookie.
 */
record PlainForm(Exchange exchange, Visit visit, String id, String token) {
  private static final Pattern SECRET_NAME = Pattern.compile("(?i)passw|passphrase|pwd|secret");

  void succeeded(ServerFunction function, @Nullable Object result) throws IOException {
    Results results = Results.of(exchange.site());
    String stored = result == null ? null : results.store(result, function.resultType());
    if (!ReceiptCookie.write(exchange, receipt(null, Map.of(), Map.of(), stored))
        && result != null) {
      ReceiptCookie.write(exchange, receipt(null, Map.of(), Map.of(), results.keep(result)));
    }
    redirect();
  }

  void failed(ActionException error, Submission form) throws Exception {
    Map<String, List<String>> values = new HashMap<>(form.texts());
    values.remove(ActionHost.MARK);
    Receipt receipt = receipt(String.valueOf(error.getMessage()), error.fields(), values, null);
    Match page = exchange.site().router().page(exchange.path());
    if (page == null) {
      values.keySet().removeIf(name -> SECRET_NAME.matcher(name).find());
      if (!ReceiptCookie.writeOrPark(exchange, receipt)) {
        ReceiptCookie.write(exchange, receipt.withValues(Map.of()));
      }
      redirect();
      return;
    }
    // Only the markup says which fields are passwords, so the page renders before the redirect too.
    Delivery delivery = Host.of(exchange).deliver(receipt);
    Document document = visit.document(page);
    if (ReceiptCookie.writeOrPark(exchange, receipt.withValues(delivery.kept()))) {
      redirect();
    } else {
      exchange.context().status(HttpStatus.UNPROCESSABLE_CONTENT);
      Responses.html(exchange, document);
    }
  }

  private Receipt receipt(
      @Nullable String error,
      Map<String, String> fields,
      Map<String, List<String>> values,
      @Nullable String result) {
    long expires = Instant.now().getEpochSecond() + ReceiptCookie.SECONDS;
    return new Receipt(id, Receipt.fingerprint(token), error, fields, values, result, expires);
  }

  private void redirect() {
    exchange.context().status(HttpStatus.SEE_OTHER).header("Cache-Control", "no-store");
    exchange.context().header("Location", Host.of(exchange).pageUrl());
  }
}
