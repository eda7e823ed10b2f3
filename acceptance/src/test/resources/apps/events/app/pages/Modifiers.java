package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Handler;
import dev.bose.Html;
import dev.bose.Signal;
import io.javalin.http.Context;

public final class Modifiers {
  public static Html page(Context request) {
    var log = useSignal("");
    var passed = $(() -> log.set(log.get() + "passed "));
    var made = useSignal(false);
    var served = useSignal(request.queryString() == null);
    var make = $(() -> {
      made.set(true);
      served.set(false);
    });
    var remove = $(() -> {
      made.set(false);
      served.set(false);
    });
    return html("""
        <output bose:bind="log"></output>
        <button id="make" bose:on:click="${make}">Make in the browser</button>
        <button id="remove" bose:on:click="${remove}">Remove</button>
        <div bose:if="served.get()">${controls(log, passed)}</div>
        <div id="made" bose:if="made.get()">${controls(log, passed)}</div>
        """);
  }

  static Html controls(Signal<String> log, Handler passed) {
    return html("""
        <div id="parent" bose:on:click='log.set(log.get() + "parent ")'>
          <button id="once" bose:on:click.once='log.set(log.get() + "once ")'>Once</button>
          <button id="passed" bose:on:click="${passed}">Passed</button>
        </div>
        <input id="keys" bose:on:keydown.escape='log.set(log.get() + "escape ")'
            bose:on:keydown.enter='log.set(log.get() + "enter ")'
            bose:on:keydown.ctrl.enter='log.set(log.get() + "ctrl-enter ")'
            bose:on:keydown.space='log.set(log.get() + "space ")'
            bose:on:keydown.up='log.set(log.get() + "up ")'>
        <input id="search" bose:on:input.debounce.300='log.set(log.get() + event.value() + " ")'>
        <p bose:on:hashchange.window='log.set(log.get() + "hash ")'
            bose:on:keyup.document.f2='log.set(log.get() + "f2 ")'>Listens elsewhere</p>
        <p id="menu" bose:on:dblclick.outside='log.set(log.get() + "outside ")'>Menu</p>
        """);
  }
}
