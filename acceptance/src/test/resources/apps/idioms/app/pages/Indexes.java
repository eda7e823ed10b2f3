package app.pages;

import static dev.bose.Bose.*;

import dev.bose.Html;
import dev.bose.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

public final class Indexes {
  public static Html page() {
    var words = useSignal(new ArrayList<>(List.of("a", "b", "c")));
    var year = useSignal(2030);
    Signal<Long> chosen = useSignal(null);
    return html(
        """
        <li bose:for="i : IntStream.range(0, words.get().size())"
            bose:on:click="words.mutate(all -> all.remove(i))">${words.get().get(i)}</li>
        <u bose:for="i : new int[] {0}" bose:on:click="words.mutate(all -> all.remove(i))">first</u>
        <b bose:for="each : List.of(2030, 2031)" bose:on:click="year.set(each)">${year == each}</b>
        <i bose:for="id : List.of(1000L)" bose:on:click="chosen.set(id)">${id != chosen.get()}</i>
        """);
  }
}
