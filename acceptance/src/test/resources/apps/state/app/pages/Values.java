package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import app.Model;

public final class Values {
  public static Html page() {
    var text = useSignal(Model.TEXT);
    var value = Model.everything();
    var expected = value.toString();
    var log = useSignal("");
    var echo = server$((Model.Everything sent) -> {
      if (!sent.equals(Model.everything()) || !sent.equals(value)) {
        throw new ActionException("the server got " + sent + " and kept " + value);
      }
      return sent;
    });
    var read = $(() -> log.set(text.get().chars().boxed().toList().toString()));
    var send = $(() -> log.set(value.toString().equals(expected) + " " + echo.call(value).equals(value)));
    return html("""
        <button id="read" bose:on:click="read">read</button>
        <button id="send" bose:on:click="send">send</button>
        <output>${log}</output>
        """);
  }
}
