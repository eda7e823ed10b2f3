package dev.bose.internal.render;

import dev.bose.internal.Frame;
import dev.bose.internal.Tracked;
import java.util.ArrayList;
import java.util.List;

/**
 * The first paint of a live expression. If later code of the request writes a signal that it read,
 * it is painted again, so that the markup and the state agree.
 */
final class LivePart implements Part {
  private final Block block;
  private final boolean owns;
  private final boolean runsAgain;
  private List<Tracked> reads = List.of();
  private long paintedAt;
  private Markup markup;

  /**
   * Paints {@code block}. If it {@code owns} them, it lists the signals that it makes. The browser
   * runs the branches and loops inside such a part again too, so they collect theirs.
   */
  LivePart(Block block, boolean owns) {
    this.block = block;
    this.owns = owns;
    this.runsAgain = owns || Frame.current().owned != null;
    this.markup = paint();
  }

  private Markup paint() {
    Frame frame = Frame.current();
    List<Tracked> outerReads = frame.reads;
    List<Object> outerOwned = frame.owned;
    reads = new ArrayList<>(2);
    frame.reads = reads;
    frame.owned = runsAgain ? new ArrayList<>() : null;
    try {
      Out out = Out.open();
      block.write(out);
      if (owns) {
        out.made();
      }
      return out.finish();
    } catch (Exception e) {
      throw LivePart.<RuntimeException>unchecked(e);
    } finally {
      paintedAt = Tracked.CLOCK.get();
      frame.reads = outerReads;
      frame.owned = outerOwned;
    }
  }

  // The template's own method declares whatever its expressions throw; only the lambda hides that.
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  private static <E extends Exception> E unchecked(Exception e) throws E {
    throw (E) e;
  }

  /** Paints again whatever is out of date in {@code markup}, and says whether anything was. */
  static boolean refresh(Markup markup) {
    boolean repainted = false;
    for (int i = 0; markup.live && i < markup.partCount; i++) {
      Part part = markup.parts[i];
      if (part instanceof LivePart live && Tracked.changedSince(live.reads, live.paintedAt)) {
        live.markup = live.paint();
        repainted = true;
      }
      Markup inner = part.inner();
      repainted |= inner != null && refresh(inner);
    }
    return repainted;
  }

  @Override
  public Markup inner() {
    return markup;
  }

  @Override
  public void plan(Draft draft) {
    draft.add(markup);
  }
}
