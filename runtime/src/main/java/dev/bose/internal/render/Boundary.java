package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.ControlFlow;
import java.util.function.Supplier;

/** The server's side of an error boundary. */
public final class Boundary {
  private Boundary() {}

  public static Html render(Html fallback, Supplier<Html> content) {
    try {
      return content.get();
    } catch (ControlFlow intended) {
      throw intended;
    } catch (RuntimeException failure) {
      System.getLogger("dev.bose")
          .log(System.Logger.Level.ERROR, "A boundary is showing its fallback", failure);
      return fallback;
    }
  }
}
