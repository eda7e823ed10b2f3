package app.guis;

import static dev.bose.Bose.*;

import dev.bose.Browser;
import dev.bose.Html;

/** A clock that runs until it reaches a duration, which can change while it runs. */
public final class Timer {
  public static Html timer() {
    var tenths = useSignal(0);
    var seconds = useSignal(15);
    var start =
        $(
            () ->
                Browser.setInterval(
                    () -> tenths.update(t -> t < seconds.get() * 10 ? t + 1 : t), 100));
    return html(
        """
        <div class="row" bose:on:mount="start">
          <label class="field">
            <span>Elapsed: <span role="timer">${tenths.get() / 10.0} s</span></span>
            <progress style="width: 100%"
                bose:bind:value="seconds.get() == 0 ? 1 : tenths.get() / 10.0 / seconds.get()"></progress>
          </label>
        </div>
        <div class="row">
          <label class="field"><span>Duration: ${seconds} s</span>
            <input type="range" min="0" max="30" bose:bind="seconds">
          </label>
          <button bose:on:click="tenths.set(0)">Reset</button>
        </div>
        """);
  }
}
