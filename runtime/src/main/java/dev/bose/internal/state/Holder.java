package dev.bose.internal.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An element that can carry a {@code bose:state} attribute. */
public final class Holder {
  // Every JavaScript object seems to have these, so a lookup would stop at the wrong holder.
  private static final Set<String> INHERITED =
      Set.of(
          "constructor",
          "hasOwnProperty",
          "isPrototypeOf",
          "propertyIsEnumerable",
          "toLocaleString",
          "toString",
          "valueOf",
          "__proto__");

  private static final int FEW = 8;

  private final @Nullable Holder parent;
  private final int depth;
  private final StateWriter writer;
  private @Nullable Slot first;
  private @Nullable Slot last;
  private int count;

  /** Only for a holder with many names; a row's few are quicker to search. */
  private @Nullable Map<String, Slot> byName;

  private Map<String, Integer> nextSuffix = Map.of();

  Holder(@Nullable Holder parent, StateWriter writer) {
    this.parent = parent;
    this.depth = parent == null ? 0 : parent.depth + 1;
    this.writer = writer;
  }

  /** The attribute's value, in which only {@code &} and {@code '} need escaping; null if empty. */
  public @Nullable String json() {
    StringBuilder json = appendJson(new StringBuilder());
    return json.isEmpty() ? null : json.toString();
  }

  /** Writes {@link #json} to an empty builder, and gives that. */
  public StringBuilder appendJson(StringBuilder out) {
    return writer.write(out, first);
  }

  /** The nearest holder that encloses both. */
  @SuppressWarnings("ReferenceEquality")
  static Holder common(Holder first, Holder second) {
    Holder a = first;
    Holder b = second;
    while (a != b) {
      if (a.depth >= b.depth) {
        a = Objects.requireNonNull(a.parent);
      } else {
        b = Objects.requireNonNull(b.parent);
      }
    }
    return a;
  }

  /** Reserves a place for {@code content}, to be called {@code wanted} if that is free. */
  Slot add(String wanted, @Nullable Object content) {
    Slot slot = new Slot(wanted, content);
    if (last == null) {
      first = slot;
    } else {
      last.next = slot;
    }
    last = slot;
    count++;
    return slot;
  }

  void assignNames() {
    byName = count > FEW ? new HashMap<>(count * 2) : null;
    for (Slot slot = first; slot != null; slot = slot.next) {
      String wanted = plain(slot.name);
      Slot taken = find(wanted);
      if (taken != null && slot.repeats(taken)) {
        slot.name = wanted;
        continue;
      }
      slot.name = taken == null && !INHERITED.contains(wanted) ? wanted : numbered(wanted);
      slot.written = true;
      if (byName != null) {
        byName.put(slot.name, slot);
      }
    }
  }

  private @Nullable Slot find(String name) {
    Slot slot = null;
    for (Holder holder = this; holder != null && slot == null; holder = holder.parent) {
      slot = holder.own(name);
    }
    return slot;
  }

  private @Nullable Slot own(String name) {
    if (byName != null) {
      return byName.get(name);
    }
    Slot slot = first;
    while (slot != null && !(slot.written && slot.name.equals(name))) {
      slot = slot.next;
    }
    return slot;
  }

  private String numbered(String wanted) {
    // Starting from the last suffix given out keeps a thousand clashes linear.
    int suffix = 2;
    for (Holder holder = this; holder != null; holder = holder.parent) {
      suffix = Math.max(suffix, holder.nextSuffix.getOrDefault(wanted, 2));
    }
    while (find(wanted + suffix) != null) {
      suffix++;
    }
    if (nextSuffix.isEmpty()) {
      nextSuffix = new HashMap<>();
    }
    nextSuffix.put(wanted, suffix + 1);
    return wanted + suffix;
  }

  /** A name that is one word in an attribute or a comment. A signal's id can be any text. */
  private static String plain(String name) {
    char[] changed = null;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean hyphen = c == '-' && i > 0 && i < name.length() - 1 && name.charAt(i - 1) != '-';
      if (!Character.isLetterOrDigit(c) && c != '_' && c != '$' && !hyphen) {
        changed = changed == null ? name.toCharArray() : changed;
        changed[i] = '_';
      }
    }
    return changed != null ? new String(changed) : name.isEmpty() ? "_" : name;
  }
}
