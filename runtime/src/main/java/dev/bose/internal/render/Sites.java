package dev.bose.internal.render;

import dev.bose.Html;
import dev.bose.internal.Frame;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Names what a component made by the calls and rows that led to it, for a re-run to find. */
public final class Sites {
  private Sites() {}

  /** Goes before a component's call, and gives what {@link #leave} needs. */
  public static int enter() {
    List<Object> owned = Frame.current().owned;
    return owned == null ? -1 : owned.size();
  }

  /** Puts all that was made since {@link #enter} under the call's site. */
  public static @Nullable Html leave(int site, int entered, @Nullable Html result) {
    List<Object> owned = entered < 0 ? null : Frame.current().owned;
    if (owned != null) {
      prefix(owned, entered, Integer.toString(site));
    }
    return result;
  }

  /** Puts a call's markup in a range that no other call's is patched into. */
  public static @Nullable Html alternative(int site, @Nullable Html result) {
    if (result == null || Frame.current().owned == null) {
      return result;
    }
    Out out = Out.open();
    out.stretch(site);
    out.value(result);
    out.stretchEnd();
    return out.finish();
  }

  static void prefix(List<Object> owned, int from, String label) {
    for (int i = from; i < owned.size(); i += 2) {
      owned.set(i, label + "." + owned.get(i));
    }
  }
}
