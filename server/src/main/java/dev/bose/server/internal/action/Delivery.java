package dev.bose.server.internal.action;

import dev.bose.ActionException;
import dev.bose.internal.action.Outcome;
import dev.bose.internal.action.ServerFunction;
import dev.bose.internal.render.Body;
import dev.bose.internal.render.Document;
import dev.bose.server.internal.Exchange;
import dev.bose.server.internal.form.Refill;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Hands a receipt to the action that it belongs to, while the page renders again. */
final class Delivery {
  private final Receipt receipt;
  private final Outcome outcome;
  private final Set<String> candidates = new HashSet<>();
  private String fingerprint;
  private @Nullable String recipient;
  private Map<String, List<String>> kept = Map.of();

  Delivery(Exchange exchange, Receipt receipt) {
    this.receipt = receipt;
    this.fingerprint = receipt.fingerprint();
    ServerFunction function = Functions.of(exchange.site()).find(receipt.id());
    this.outcome =
        new Outcome(
            receipt.result() == null || function == null
                ? null
                : Results.of(exchange.site()).restore(receipt.result(), function.resultType()),
            receipt.error() == null
                ? null
                : new ActionException(receipt.error(), receipt.fields()));
  }

  /** Notes an action that the render has made. */
  synchronized void offered(String id, String token) {
    if (id.equals(receipt.id())) {
      candidates.add(Receipt.fingerprint(token));
    }
  }

  synchronized @Nullable Outcome outcome(String token) {
    if (!Receipt.fingerprint(token).equals(fingerprint)) {
      return null;
    }
    recipient = token;
    return outcome;
  }

  /**
   * An action often changes what it captured, and so its own token. If the render made just one
   * action of that id, it becomes the recipient, and the page must render once more.
   */
  synchronized boolean readdress() {
    if (recipient != null || candidates.size() != 1) {
      return false;
    }
    fingerprint = candidates.iterator().next();
    return true;
  }

  synchronized Document refill(Document document) {
    if (recipient == null || receipt.error() == null) {
      return document;
    }
    Refill refill = new Refill(document.body().toArray(), recipient, receipt.values());
    kept = refill.kept();
    return new Document(Body.of(refill.apply(receipt.fields().keySet())));
  }

  /** The typed values that the last {@link #refill} had a place for. */
  synchronized Map<String, List<String>> kept() {
    return kept;
  }
}
