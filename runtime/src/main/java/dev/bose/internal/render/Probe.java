package dev.bose.internal.render;

import dev.bose.Event;
import dev.bose.Html;
import dev.bose.ReadSignal;
import dev.bose.internal.Uncompiled;

/**
 * Markers in the Java that the compiler makes of a template so that javac can type its expressions.
 * That Java is never run. Each {@code id} ties a tree to its template or expression.
 */
public final class Probe {
  private Probe() {}

  public static Html template(int id, int body) {
    throw Uncompiled.call("html");
  }

  public static boolean test(int id, boolean condition) {
    throw Uncompiled.call("html");
  }

  public static boolean test(int id, ReadSignal<Boolean> condition) {
    throw Uncompiled.call("html");
  }

  /** Goes before {@code &&} and a condition whose pattern variables must stay in scope. */
  public static boolean pattern(int id) {
    throw Uncompiled.call("html");
  }

  public static <T> T items(int id, T items) {
    throw Uncompiled.call("html");
  }

  /** Goes first in the block around a handler's statements. */
  public static Event event(int id) {
    throw Uncompiled.call("html");
  }
}
