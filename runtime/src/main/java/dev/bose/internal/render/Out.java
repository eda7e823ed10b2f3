package dev.bose.internal.render;

import dev.bose.Handler;
import dev.bose.Html;
import dev.bose.ReadSignal;
import dev.bose.internal.Closure;
import dev.bose.internal.Frame;
import dev.bose.internal.LiftedHandler;
import dev.bose.internal.signal.ValueSignal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one run of a compiled template writes to. */
public final class Out extends Bytes {
  private static final byte[] ON = utf8(" bose:on:");

  private final Frame frame;
  private Part[] parts = Markup.NO_PARTS;
  private int[] offsets = Markup.NO_OFFSETS;
  private int partCount;
  private boolean live;
  private int swallowsNewlineAt = -1;
  private long order;

  /** How many effects were waiting when this began. */
  private final int earlierEffects;

  private Out(Frame frame) {
    super(frame.buffers.take());
    this.frame = frame;
    this.earlierEffects = frame.effects.size();
  }

  public static Out open() {
    return new Out(Frame.current());
  }

  /** The markup that {@code out} holds. */
  public static Html close(Out out) {
    return out.finish();
  }

  /** Encodes a template's constant text, given in pieces that each fit a class file. */
  public static byte[] utf8(String... pieces) {
    return String.join("", pieces).getBytes(StandardCharsets.UTF_8);
  }

  Markup finish() {
    Markup markup = new Markup(Arrays.copyOf(buffer, length), parts, partCount, offsets, live);
    frame.buffers.give(buffer);
    return markup;
  }

  public void bytes(byte[] markup) {
    put(markup);
  }

  void markup(String markup) {
    put(markup);
  }

  /** Marks the start of a pre or a textarea. */
  public void leading() {
    swallowsNewlineAt = length;
  }

  public void text(@Nullable String text) {
    if (text != null) {
      putText(text, length == swallowsNewlineAt);
    }
  }

  public void integer(int value) {
    putInt(value);
  }

  public void decimal(double value) {
    putDouble(value);
  }

  /** Writes a hole: markup as markup, and anything else as text. */
  public void value(@Nullable Object given) {
    Object value = Escape.valueOf(given);
    if (value instanceof Html html) {
      Markup markup = Markup.of(html);
      if (markup.partCount == 0) {
        bytes(markup.bytes);
      } else {
        add(new Part.Child(markup));
      }
    } else if (value instanceof Collection<?> items && holdsMarkup(items)) {
      each(items);
    } else {
      text(Escape.text(value));
    }
  }

  /** Writes a hole whose type is an iterable or an array of Html. */
  public void each(@Nullable Object items) {
    Object value = Escape.valueOf(items);
    Object all = value instanceof Object[] array ? Arrays.asList(array) : value;
    if (all instanceof Iterable<?> iterable) {
      for (Object item : iterable) {
        if (item instanceof Iterable || item instanceof Object[]) {
          each(item);
        } else {
          value(item);
        }
      }
    }
  }

  private static boolean holdsMarkup(Collection<?> items) {
    return items.stream().anyMatch(Html.class::isInstance);
  }

  /**
   * Writes an attribute unless its value is null; {@code start} is a space, the name and {@code
   * ="}.
   */
  public void attribute(byte[] start, @Nullable String value) {
    if (value != null) {
      bytes(start);
      putEscaped(value);
      reserve(1);
      buffer[length++] = '"';
    }
  }

  /** Paints a live expression. */
  public void live(Block block) {
    add(new LivePart(block, false));
  }

  /** Paints a live expression that may call components, which keep their signals in a re-run. */
  public void liveContent(Block block) {
    add(new LivePart(block, true));
  }

  public void spec(Closure closure) {
    add(new Part.Spec(closure));
  }

  /** Writes the name that {@code value} has in the state. */
  public void name(String name, Object value) {
    add(new Part.Name(name, value));
  }

  /** Ends a start tag with the name of a signal, and writes its value as the element's text. */
  public void shown(String name, ReadSignal<?> signal, boolean leading) {
    add(new Part.Shown(name, signal, leading));
  }

  /** Starts a row of a live loop, and gives the signal of its item. */
  public Object row(String name, @Nullable Object item) {
    Object signal = new ValueSignal<@Nullable Object>(item, null);
    put("<!--,");
    name(name, signal);
    put("-->");
    return signal;
  }

  /** Ends a live part or one of its rows with the signals that its components made, if any. */
  public void made() {
    List<Object> owned = frame.owned;
    if (owned == null || owned.isEmpty()) {
      return;
    }
    for (int i = 0; i < owned.size(); i += 2) {
      put((i == 0 ? "<!--=" : " ") + owned.get(i) + " ");
      name("own", owned.get(i + 1));
    }
    put("-->");
    owned.clear();
  }

  /** Says where the open tag was written, if the browser may patch its element. */
  public void origin(String site) {
    if (frame.owned != null) {
      put(" bose:at=\"" + site + "\"");
    }
  }

  /** Opens a range that a re-run patches only with what is written at the same site. */
  public void stretch(int site) {
    if (frame.owned != null) {
      put("<!--[;" + site + "-->");
    }
  }

  public void stretchEnd() {
    if (frame.owned != null) {
      put("<!--]-->");
    }
  }

  /** Starts a keyed loop that is not live; null unless the browser may run it again. */
  public @Nullable KeyedRows keyedRows() {
    return frame.owned == null ? null : new KeyedRows(this, frame.owned);
  }

  /** Refuses a row whose key another row of the loop has. */
  public static void key(Set<@Nullable Object> keys, @Nullable Object key) {
    if (!keys.add(key)) {
      throw new IllegalStateException(
          "Two rows of a bose:for have the key " + key + ". Give each row a key of its own.");
    }
  }

  /**
   * Writes one event's attribute; {@code modifiers} has an item for each handler, joined by ";".
   */
  public void on(String type, String modifiers, @Nullable Handler... handlers) {
    String[] each = handlers.length == 1 ? null : modifiers.split(";", -1);
    boolean first = true;
    for (int i = 0; i < handlers.length; i++) {
      if (handlers[i] != null) {
        if (first) {
          bytes(ON);
          put(type);
          putByte('=');
        }
        putByte(first ? '"' : ';');
        add(
            new Part.Listener(
                type, each == null ? modifiers : each[i], (LiftedHandler) handlers[i]));
        first = false;
      }
    }
    if (!first) {
      putByte('"');
    }
  }

  /** Places the effects that {@code method} declared; for 0, all that no template will take. */
  public void effects(int method) {
    place(method, 0);
  }

  /** Places the effects that no template will take, of those made since this began. */
  public void looseEffects() {
    place(0, earlierEffects);
  }

  private void place(int method, int from) {
    if (frame.effects.size() <= from) {
      return;
    }
    for (Iterator<Frame.Effect> waiting = frame.effects.listIterator(from); waiting.hasNext(); ) {
      Frame.Effect effect = waiting.next();
      if (effect.method() == method) {
        waiting.remove();
        put("<!--!");
        spec(effect.closure());
        put("-->");
      }
    }
  }

  /** Sends what {@code item} holds to the head, where it overrides others of the same key. */
  public void headItem(String key, Html item) {
    if (order == 0) {
      order = frame.nextOrder();
    }
    add(new Part.HeadItem(key, order, Markup.of(item)));
  }

  /** Writes a field's markup, marking what a value, or a signal of one, has chosen in it. */
  public void choice(@Nullable Object value, boolean select, Html field) {
    add(new Part.Choice(value, select, Markup.of(field)));
  }

  public void style(Sheet sheet) {
    add(new Part.Style(sheet.id()));
  }

  /** Asks for a feature of the loader. */
  public void needs(String word) {
    add(new Part.Feature(word));
  }

  public void holder() {
    add(Part.HOLDER);
  }

  public void holderEnd() {
    add(Part.HOLDER_END);
  }

  public void root() {
    add(Part.ROOT);
  }

  public void head() {
    add(Part.HEAD);
  }

  public void headEnd() {
    add(Part.HEAD_END);
  }

  void add(Part part) {
    if (partCount == parts.length) {
      parts = partCount == 0 ? new Part[4] : Arrays.copyOf(parts, partCount * 3);
      offsets = partCount == 0 ? new int[4] : Arrays.copyOf(offsets, parts.length);
    }
    Markup inner = part.inner();
    live |= part instanceof LivePart || (inner != null && inner.live);
    offsets[partCount] = length;
    parts[partCount++] = part;
  }
}
