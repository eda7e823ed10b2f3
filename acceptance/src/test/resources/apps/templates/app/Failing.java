package app;

import static dev.bose.Bose.*;

import dev.bose.*;

public final class Failing {
  public static Html render() {
    var ignored = $(() -> {
    });
    return html("""
        <p>
          ${fail()}
        </p>
        """);
  }

  static String fail() {
    throw new IllegalStateException();
  }
}
