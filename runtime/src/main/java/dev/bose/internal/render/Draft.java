package dev.bose.internal.render;

import dev.bose.internal.Closure;
import dev.bose.internal.state.Holder;
import dev.bose.internal.state.Use;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Markup laid end to end, with gaps for what is known only when the page's state is sealed. */
final class Draft extends Bytes {
  private record Gap(int offset, Consumer<Bytes> fill) {}

  private final Page page;
  private final List<Gap> gaps = new ArrayList<>();
  private final Deque<Holder> outer = new ArrayDeque<>();
  private Holder holder;
  private boolean inHead;
  private boolean gapsInOrder = true;

  Draft(Page page, Holder holder) {
    this(page, holder, new byte[256]);
  }

  Draft(Page page, Holder holder, byte[] buffer) {
    super(buffer);
    this.page = page;
    this.holder = holder;
  }

  Page page() {
    return page;
  }

  int length() {
    return length;
  }

  /** What was added since {@code start}, one char for each byte. */
  String since(int start) {
    return new String(buffer, start, length - start, StandardCharsets.ISO_8859_1);
  }

  void add(Markup markup) {
    int done = 0;
    for (int i = 0; i < markup.parts.length; i++) {
      put(markup.bytes, done, markup.offsets[i]);
      done = markup.offsets[i];
      markup.parts[i].plan(this);
    }
    put(markup.bytes, done, markup.bytes.length);
  }

  void gap(Consumer<Bytes> fill) {
    gaps.add(new Gap(length, fill));
  }

  void insertAt(int offset, String markup) {
    gaps.add(new Gap(offset, out -> out.put(markup)));
    gapsInOrder = false;
  }

  void openHolder() {
    boolean top = outer.isEmpty() && page.sharesRoot(this);
    outer.push(holder);
    if (top) {
      page.countRoot();
      gap(page::writeSharedRoot);
    } else {
      Holder opened = page.state().holder(holder);
      holder = opened;
      gap(out -> Page.writeState(opened.json(), out));
    }
  }

  void closeHolder() {
    holder = outer.pop();
  }

  void root() {
    if (page.claimRoot()) {
      Holder root = holder;
      gap(out -> Page.writeState(root.json(), out));
    }
  }

  void openHead() {
    inHead = true;
  }

  void closeHead() {
    inHead = false;
    if (page.claimHead()) {
      gap(page::writeHead);
    }
  }

  void headItem(Part.HeadItem item) {
    Head.Item placed = page.head().add(item, inHead);
    if (inHead) {
      gap(placed::writeTo);
    }
  }

  void spec(Closure closure, String modifiers, boolean follows) {
    noteUse();
    Use use = page.use(holder, closure, follows);
    put(closure.code().id());
    put(modifiers);
    gap(
        out -> {
          String names = use.names();
          // The space is what tells a binding's spec from a signal's name.
          out.put(follows || !names.isEmpty() ? " " + names : "");
        });
  }

  void name(String name, Object value) {
    noteUse();
    Use use = page.state().use(holder, name, value);
    page.needsScript();
    gap(out -> out.put(use.names()));
  }

  private void noteUse() {
    if (outer.isEmpty() && page.sharesRoot(this)) {
      page.needsWrapper();
    }
  }

  void writeTo(Bytes out) {
    if (!gapsInOrder) {
      gaps.sort(Comparator.comparingInt(Gap::offset));
    }
    int done = 0;
    for (Gap gap : gaps) {
      out.put(buffer, done, gap.offset);
      done = gap.offset;
      gap.fill.accept(out);
    }
    out.put(buffer, done, length);
  }

  String text() {
    Bytes out = new Bytes(new byte[length + 64]);
    writeTo(out);
    return new String(out.buffer, 0, out.length, StandardCharsets.UTF_8);
  }
}
