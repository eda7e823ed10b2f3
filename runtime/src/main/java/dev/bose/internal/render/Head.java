package dev.bose.internal.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The titles, metas and links of a page, and which of them override which. */
final class Head {
  /** One element. It is written where it stands if that is in the head, else at the head's end. */
  static final class Item {
    private final Part.HeadItem part;
    private final boolean inPlace;
    private @Nullable Draft draft;

    private Item(Part.HeadItem part, boolean inPlace) {
      this.part = part;
      this.inPlace = inPlace;
    }

    /** A page renders before its layouts, so the template that ran first is the innermost. */
    private boolean overrides(Item other) {
      return inPlace == other.inPlace ? part.template() < other.part.template() : other.inPlace;
    }

    private boolean repeats(Item other) {
      return part.inner().parts.length == 0
          && Arrays.equals(part.inner().bytes, other.part.inner().bytes);
    }

    void writeTo(Bytes out) {
      if (draft != null) {
        draft.writeTo(out);
      }
    }
  }

  private final List<Item> items = new ArrayList<>();
  private final Map<String, Item> winners = new HashMap<>();

  Item add(Part.HeadItem part, boolean inPlace) {
    Item item = new Item(part, inPlace);
    items.add(item);
    winners.merge(part.key(), item, (old, next) -> next.overrides(old) ? next : old);
    return item;
  }

  /** Drafts the items that nothing overrides or repeats. */
  void plan(Page page) {
    List<Item> kept = new ArrayList<>();
    for (Item item : items) {
      Item winner = winners.getOrDefault(item.part.key(), item);
      boolean overridden = !item.part.key().isEmpty() && winner.overrides(item);
      if (!overridden && kept.stream().noneMatch(item::repeats)) {
        kept.add(item);
        item.draft = new Draft(page, page.state().root());
        item.draft.add(item.part.inner());
      }
    }
  }

  boolean has(String key) {
    return winners.containsKey(key);
  }

  void writeMoved(Bytes out) {
    for (Item item : items) {
      if (!item.inPlace) {
        item.writeTo(out);
      }
    }
  }
}
