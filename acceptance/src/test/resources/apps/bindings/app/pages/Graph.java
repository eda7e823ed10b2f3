package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;
import dev.bose.ReadSignal;
import dev.bose.Signal;

public final class Graph {
  static <T> T ran(String name, T value) {
    Browser.log(name);
    return value;
  }

  static Html graph() {
    var a = useSignal(1);
    var b = useSignal(10);
    var useB = useSignal(false);
    var left = computed$(() -> ran("left", a.get() + 1));
    var right = computed$(() -> ran("right", a.get() * 2));
    var sum = computed$(() -> ran("sum", left.get() + right.get()));
    var even = computed$(() -> a.get() % 2 == 0);
    var picked = computed$(() -> useB.get() ? ran("picked", b.get()) : 0);
    var unread = computed$(() -> ran("unread", a.get()));
    effect$(() -> Browser.log("effect", a.get(), sum.get(), picked.get()));
    effect$(() -> {
      boolean now = even.get();
      Browser.log("even", now);
      onCleanup(() -> Browser.log("cleanup", now));
    });
    Signal<ReadSignal<Integer>> link = useSignal(a);
    var first = computed$(() -> link.get().get());
    var second = computed$(() -> first.get());
    return html("""
        <button id="twice" bose:on:click="a.update(n -> n + 1); a.update(n -> n + 1);">twice</button>
        <button id="once" bose:on:click="a.update(n -> n + 1)">once</button>
        <button id="same" bose:on:click="a.set(a.get())">same</button>
        <button id="b" bose:on:click="b.update(n -> n + 1)">b</button>
        <button id="use" bose:on:click="useB.set(true)">use</button>
        <button id="read" bose:on:click="unread.get(); unread.get();">read</button>
        <button id="cycle" bose:on:click="link.set(second); second.get();">cycle</button>
        """);
  }

  public static Html page() {
    var shown = useSignal(false);
    var count = useSignal(0);
    var runaway = useSignal(0);
    var doubled = computed$(() -> count.get() * 2);
    effect$(() -> Browser.log("resumed", doubled.get()));
    effect$(() -> runaway.set(runaway.get() + 1));
    return html("""
        <button id="toggle" bose:on:click="shown.update(on -> !on)">toggle</button>
        <button id="count" bose:on:click="count.update(n -> n + 1)">${doubled}</button>
        <button id="runaway" bose:on:click="runaway.set(1)">runaway</button>
        <button id="mark" bose:on:click="Browser.log("mark")">mark</button>
        <div bose:if="shown">${graph()}</div>
        """);
  }
}
