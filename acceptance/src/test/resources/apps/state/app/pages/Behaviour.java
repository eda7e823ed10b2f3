package app.pages;

import static dev.bose.Bose.*;

import app.Settings;
import dev.bose.*;

public final class Behaviour {
  public static Html page() {
    var value = Settings.sample();
    var expected = Settings.sample().behaviour();
    var loose = Settings.loose();
    var log = useSignal("");
    var passed = server$((Settings sent) -> sent.behaviour());
    var kept = server$(() -> value.behaviour());
    var send = $(() -> {
      for (var actual : new String[] {passed.call(value), kept.call(), value.behaviour()}) {
        log.set(log.get() + (actual.equals(expected) ? "same " : actual + " is not " + expected));
      }
      log.set(log.get() + loose);
    });
    return html("""
        <button bose:on:click="send">send</button>
        <output>${log}</output>
        """);
  }
}
