package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Cancel {
  public static Html page() {
    var log = useSignal("");
    var cancel = $(event -> {
      event.preventDefault();
      log.set(log.get() + "cancelled ");
    });
    return html("""
        <output bose:bind="log"></output>
        <a id="inferred" href="/still" bose:on:click="${cancel}">Cancels</a>
        <a id="modifier" href="/still" bose:on:click.prevent='log.set(log.get() + "prevented ")'>Prevents</a>
        <textarea bose:on:keydown.enter.prevent='log.set(log.get() + "enter ")'></textarea>
        """);
  }
}
