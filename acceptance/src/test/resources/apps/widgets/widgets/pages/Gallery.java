package widgets.pages;

import static dev.bose.Bose.*;

import dev.bose.*;
import java.util.*;

public final class Gallery {
  public static Html page() {
    return html("${widgets.Widgets.counter(\"own\")}");
  }
}
