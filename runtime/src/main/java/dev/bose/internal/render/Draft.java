package dev.bose.internal.render;

import dev.bose.internal.Closure;
import dev.bose.internal.state.Holder;
import dev.bose.internal.state.Use;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Markup laid end to end, with gaps for what is known only when the page's state is sealed. */
final class Draft extends Bytes {
  /** What fills a gap, where that is not a {@link Holder}, a {@link Use} or a {@link Body.Run}. */
  interface Filler {
    void writeTo(BodyWriter out);
  }

  /** A long page is kept in stretches of about this many bytes, so that none is copied to grow. */
  private static final int STRETCH = 32 * 1024;

  @SuppressWarnings("ArrayRecordComponent") // Stretches are never compared.
  private record Stretch(byte[] bytes, int length, int[] offsets, Object[] fills, int gaps) {
    void writeTo(BodyWriter out) {
      StringBuilder json = new StringBuilder();
      int done = 0;
      for (int i = 0; i < gaps; i++) {
        out.put(bytes, done, offsets[i]);
        done = offsets[i];
        if (fills[i] instanceof Use use) {
          out.put(use.names());
        } else if (fills[i] instanceof Holder state) {
          json.setLength(0);
          out.putState(state.appendJson(json));
        } else if (fills[i] instanceof Body.Run run) {
          out.share(run);
        } else {
          ((Filler) fills[i]).writeTo(out);
        }
      }
      out.put(bytes, done, length);
    }
  }

  private final Page page;
  private final List<Stretch> earlier = new ArrayList<>(0);
  private final List<Holder> outer = new ArrayList<>();
  // A large page has thousands of gaps, so they are not objects.
  private int[] offsets = new int[8];
  private Object[] fills = new Object[8];
  private int gaps;
  private Holder holder;
  private boolean inHead;
  private boolean copiesAll;
  private boolean stateOutside;

  Draft(Page page, Holder holder, byte[] buffer) {
    super(buffer);
    this.page = page;
    this.holder = holder;
  }

  Page page() {
    return page;
  }

  void add(Markup markup) {
    int done = 0;
    for (int i = 0; i < markup.partCount; i++) {
      add(markup.bytes, done, markup.offsets[i]);
      done = markup.offsets[i];
      markup.parts[i].plan(this);
    }
    add(markup.bytes, done, markup.bytes.length);
    if (length >= STRETCH && !copiesAll) {
      startStretch();
    }
  }

  private void startStretch() {
    earlier.add(new Stretch(buffer, length, offsets, fills, gaps));
    buffer = new byte[STRETCH + STRETCH / 8];
    offsets = new int[gaps + gaps / 8 + 8];
    fills = new Object[offsets.length];
    length = 0;
    gaps = 0;
  }

  private void add(byte[] bytes, int from, int to) {
    if (to - from >= BodyWriter.SHARED && !copiesAll) {
      gap(new Body.Run(bytes, from, to - from));
    } else if (to > from) {
      put(bytes, from, to);
    }
  }

  /** Adds a field's markup, with a mark on each option or box that {@code value} has chosen. */
  void addChoice(Markup field, boolean select, @Nullable Object value) {
    int start = length;
    int next = gaps;
    boolean copiedAll = copiesAll;
    copiesAll = true;
    add(field);
    copiesAll = copiedAll;
    String text = new String(buffer, start, length - start, StandardCharsets.ISO_8859_1);
    int[] innerOffsets = Arrays.copyOfRange(offsets, next, gaps);
    Object[] innerFills = Arrays.copyOfRange(fills, next, gaps);
    gaps = next;
    Filler mark = out -> out.put(select ? " selected" : " checked");
    int inner = 0;
    for (int place : Fields.chosen(text, select, value)) {
      for (; inner < innerOffsets.length && innerOffsets[inner] <= start + place; inner++) {
        gapAt(innerOffsets[inner], innerFills[inner]);
      }
      gapAt(start + place, mark);
    }
    for (; inner < innerOffsets.length; inner++) {
      gapAt(innerOffsets[inner], innerFills[inner]);
    }
  }

  private void gap(Object fill) {
    gapAt(length, fill);
  }

  private void gapAt(int offset, Object fill) {
    if (gaps == fills.length) {
      offsets = Arrays.copyOf(offsets, gaps * 4);
      fills = Arrays.copyOf(fills, gaps * 4);
    }
    offsets[gaps] = offset;
    fills[gaps++] = fill;
  }

  /** For markup that the browser may insert again and again, whose signals must outlive a copy. */
  void keepStateOutside() {
    stateOutside = true;
  }

  void openHolder() {
    boolean top = outer.isEmpty() && page.sharesRoot(this);
    outer.add(holder);
    if (top) {
      page.countRoot();
      gap((Filler) page::writeSharedRoot);
    } else if (!stateOutside) {
      holder = page.state().holder(holder);
      gap(holder);
    }
  }

  void closeHolder() {
    holder = outer.remove(outer.size() - 1);
  }

  void root() {
    if (page.claimRoot()) {
      gap(holder);
    }
  }

  void openHead() {
    inHead = true;
  }

  void closeHead() {
    inHead = false;
    if (page.claimHead()) {
      gap((Filler) page::writeHead);
    }
  }

  void headItem(Part.HeadItem item) {
    Head.Item placed = page.head().add(item, inHead);
    if (inHead) {
      gap(placed);
    }
  }

  void spec(Closure closure, String modifiers, boolean follows) {
    noteUse();
    Use use = page.use(holder, closure, follows);
    put(closure.code().id());
    put(modifiers);
    // The space is what tells a binding's spec from a signal's name.
    if (follows || closure.captures().length > 0) {
      putByte(' ');
      gap(use);
    }
  }

  void name(String name, Object value) {
    noteUse();
    gap(page.state().use(holder, name, value));
    page.needs().state();
  }

  private void noteUse() {
    if (outer.isEmpty() && page.sharesRoot(this)) {
      page.needsWrapper();
    }
  }

  void writeTo(BodyWriter out) {
    for (Stretch stretch : earlier) {
      stretch.writeTo(out);
      out.endRun();
    }
    new Stretch(buffer, length, offsets, fills, gaps).writeTo(out);
  }

  String text() {
    BodyWriter out = new BodyWriter(new byte[length + 64]);
    writeTo(out);
    return new String(out.finish().toArray(), StandardCharsets.UTF_8);
  }
}
