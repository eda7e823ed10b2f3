package widgets;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

/** Its source does not compile in an app, which lacks the tooling. */
public final class Probe {
  public static Html toggle() {
    var on = useSignal(false);
    return html("<button id='probe' bose:on:click='on.set(true)'>${on}</button>");
  }

  public static String name() {
    return tooling.Checked.class.getName();
  }
}
