package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Eager {
  public static Html page() {
    var log = useSignal("");
    var digitsOnly = $(event -> {
      if (!"0123456789".contains(event.key())) {
        event.preventDefault();
      }
    });
    return html("""
        <output bose:bind="log"></output>
        <input bose:on:keydown.eager="${digitsOnly}">
        """);
  }
}
