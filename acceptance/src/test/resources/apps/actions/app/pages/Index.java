package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import dev.bose.server.Request;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;

public final class Index {
  static String owner() {
    return "the method";
  }

  static Html later() {
    var twice = server$((Integer n) -> n * 2);
    return html("""
        <button id="twice" bose:on:click="twice.call(21)">twice ${twice.result()}</button>
        """);
  }

  public static Html page(Context context) {
    var owner = "secret-owner";
    var limits = List.of(1, 2);
    var log = useSignal("");
    var open = useSignal(false);
    Action<String, String> greet = server$(name -> String.join(" ", name, "" + owner.length(), owner(), "" + limits, "" + context.method()));
    var refuse = server$((String name) -> {
      throw ActionException.field("name", name + " is taken");
    });
    var crash = server$(() -> {
      throw new IOException("secret-cause");
    });
    var leave = server$(() -> {
      Request.redirect("/search");
    });
    var hello = $(() -> log.set(greet.call("Ada \ud83d\ude00")));
    var caught = $(() -> {
      try {
        refuse.call("Ada");
      } catch (ActionException failure) {
        log.set(failure.getMessage() + " " + failure.fields());
      }
    });
    var tried = $(() -> {
      var result = crash.attempt();
      log.set(result instanceof Result.Err<?> err ? err.message() : "ok");
    });
    var mapped = $(() -> log.set(greet.attempt("Bo").map(text -> text.substring(0, 2)).orElse("offline")));
    return html("""
        <button id="hello" bose:on:click="hello" bose:bind:disabled="greet.pending()">hello</button>
        <button id="caught" bose:on:click="caught">caught</button>
        <button id="tried" bose:on:click="tried">tried</button>
        <button id="mapped" bose:on:click="mapped">mapped</button>
        <button id="leave" bose:on:click="leave.call()">leave</button>
        <button id="open" bose:on:click="open.set(true)">open</button>
        <div bose:if="open">${later()}</div>
        <output>${log}</output>
        <p id="field">${refuse.error("name")}</p>
        <p id="error">${greet.error()}</p>
        """);
  }
}
