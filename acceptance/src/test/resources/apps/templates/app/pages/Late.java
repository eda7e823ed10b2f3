package app.pages;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Late {
  public static Html page() {
    var count = useSignal(1);
    var doubled = computed$(() -> count.get() * 2);
    Html early = html("<span>${count}</span><span>${doubled}</span><span bose:if='count.get() > 3'>big</span>");
    count.set(5);
    return html("${early}<button bose:on:click='count.set(0)'></button>");
  }
}
