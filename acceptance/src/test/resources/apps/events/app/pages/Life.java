package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;

public final class Life {
  public static Html page() {
    var log = useSignal("");
    var shown = useSignal(true);
    return html("""
        <output bose:bind="log"></output>
        <button bose:on:click="shown.set(!shown.get())">Toggle</button>
        <p bose:if="shown.get()" bose:on:mount='log.set(log.get() + "mount ")'
            bose:on:unmount='log.set(log.get() + "unmount ")'>Comes and goes</p>
        <p bose:on:idle='log.set(log.get() + "idle ")' style="height: 5000px">Tall</p>
        <p id="far" bose:on:visible='log.set(log.get() + "visible ")'>Far down</p>
        """);
  }
}
