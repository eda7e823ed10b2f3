package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;
import java.util.function.*;

public final class Callbacks {
  record Command(String id, Runnable run) {}

  interface Pick {
    void picked(String name);
  }

  static Html stepper(String id, Signal<String> log, IntConsumer onStep) {
    return html("""
        <button id="${id}" bose:on:click='onStep.accept(2); log.set(log.get() + "done ")'>+</button>""");
  }

  static Html tenfold(String id, Signal<String> log, IntConsumer onStep, int depth) {
    return depth == 0
        ? stepper(id, log, step -> onStep.accept(step * 10))
        : tenfold(id, log, onStep, depth - 1);
  }

  static Html picker(String id, Signal<String> log, Pick pick) {
    var click = $(() -> {
      try {
        if (pick != null) pick.picked(id);
      } catch (ActionException refusal) {
        log.set(log.get() + refusal.getMessage() + " ");
      }
    });
    return html("<button id='${id}' bose:on:click='click'>Pick</button>");
  }

  public static Html page() {
    var log = useSignal("");
    var names = useSignal(List.of("first"));
    Action<Integer, Integer> twice = server$((Integer n) -> n * 2);
    Action<String, String> refuse = server$((String name) -> {
      throw new ActionException("no " + name);
    });
    IntConsumer note = n -> {
      int answer = twice.call(n);
      log.set(log.get() + answer + " ");
    };
    var commands = List.of(new Command("command", () -> note.accept(3)));
    return html("""
        <p id="log">${log}</p>
        ${stepper("direct", log, note)}
        ${tenfold("nested", log, note, 2)}
        <button bose:for="c : commands" id="${c.id()}" bose:on:click="c.run()">Run</button>
        <button id="rename" bose:on:click='names.set(List.of("second"))'>Rename</button>
        <div bose:for="name : names" bose:key="name">${picker(name, log, refuse::call)}</div>
        """);
  }
}
