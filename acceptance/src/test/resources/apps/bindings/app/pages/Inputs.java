package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;

public final class Inputs {
  enum Size { SMALL, LARGE }

  static Html fields() {
    var text = useSignal("abcd");
    var upper = useSignal("AB");
    var whole = useSignal(5);
    Signal<Integer> optional = useSignal(null);
    var big = useSignal(1L);
    var real = useSignal(2.0);
    var money = useSignal(new BigDecimal("1.50"));
    var day = useSignal(LocalDate.of(2024, 2, 29));
    var time = useSignal(LocalTime.of(9, 30));
    var moment = useSignal(LocalDateTime.of(2024, 1, 2, 3, 4));
    var agreed = useSignal(false);
    var size = useSignal(Size.SMALL);
    var letters = useSignal(List.of("b"));
    var numbers = useSignal(Set.of(1));
    var options = useSignal(List.of("x", "y"));
    var chosen = useSignal("z");
    return html("""
        <form>
          <input id="text" bose:bind="text"><textarea bose:bind="text"></textarea>
          <input id="upper" bose:bind="upper" bose:on:input="upper.set(event.value().toUpperCase())">
          <input id="whole" bose:bind="whole"><input id="range" type="range" bose:bind="whole">
          <input id="optional" type="number" bose:bind="optional">
          <input id="big" bose:bind="big"><input id="real" bose:bind="real"><input id="money" bose:bind="money">
          <input id="day" type="date" bose:bind="day"><input id="time" type="time" bose:bind="time">
          <input id="moment" type="datetime-local" bose:bind="moment">
          <input id="agreed" type="checkbox" bose:bind="agreed">
          <input id="small" type="radio" name="size" value="SMALL" bose:bind="size">
          <input id="large" type="radio" name="size" value="LARGE" bose:bind="size">
          <select id="size" bose:bind="size"><option>SMALL</option><option>LARGE</option></select>
          <select id="letters" multiple bose:bind="letters"><option>a</option><option>b</option><option>c</option></select>
          <input bose:for="n : List.of(1, 2, 3)" id="n${n}" type="checkbox" value="${n}" bose:bind="numbers">
          <select id="late" bose:bind="chosen"><option bose:for="option : options" bose:key="option">${option}</option></select>
          <button id="reset" type="reset">reset</button>
        </form>
        <button id="ac" bose:on:click="letters.set(List.of("a", "c"))">a and c</button>
        <button id="more" bose:on:click="options.set(List.of("x", "z", "y"))">more</button>
        <button id="change" bose:on:change-all="text.set("new"); real.set(3.0); day.update(d -> d.plusDays(1)); agreed.set(true); size.set(Size.LARGE); numbers.set(Set.of(3));">all</button>
        <p id="texts">${text}|${upper}</p>
        <p id="numbers">${whole.get() + 1}|${optional}|${big}|${real}|${money}</p>
        <p id="times">${day}|${time}|${moment}</p>
        <p id="choices">${agreed}|${size}|${letters}|${numbers.get().stream().sorted().toList()}</p>
        """);
  }

  /** The fields as the server renders them, and as the browser does after {@code #again}. */
  public static Html page() {
    var again = useSignal(false);
    var patches = useSignal(0);
    return html("""
        <main bose:on:patch="patches.update(n -> n + 1)">
          <button id="again" bose:on:click="again.set(true)">again</button>
          <div bose:if="again" id="made">${around(patches.get())}</div>
          <div bose:else>${around(patches.get())}</div>
        </main>
        """);
  }

  static Html around(int patches) {
    return html("<h1>${patches}</h1>${fields()}");
  }
}
