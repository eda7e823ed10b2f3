package dev.bose.internal.render;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The titles, metas and links of a page, and which of them override which. */
final class Head {
  /** One element. It is written where it stands if that is in the head, else at the head's end. */
  static final class Item implements Draft.Filler {
    private final Part.HeadItem part;
    private final boolean inPlace;
    private boolean kept;

    /** Only if it has parts. */
    private @Nullable Draft draft;

    private Item(Part.HeadItem part, boolean inPlace) {
      this.part = part;
      this.inPlace = inPlace;
    }

    /** A page renders before its layouts, so the template that ran first is the innermost. */
    private boolean overrides(Item other) {
      return inPlace == other.inPlace ? part.template() < other.part.template() : other.inPlace;
    }

    @Override
    public void writeTo(BodyWriter out) {
      if (draft != null) {
        draft.writeTo(out);
      } else if (kept) {
        out.put(part.inner().bytes);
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

  /** Keeps the items that nothing overrides or repeats. */
  void plan(Page page) {
    Set<ByteBuffer> plain = new HashSet<>();
    for (Item item : items) {
      Item winner = winners.getOrDefault(item.part.key(), item);
      boolean overridden = !item.part.key().isEmpty() && winner.overrides(item);
      if (overridden) {
        continue;
      }
      Markup markup = item.part.inner();
      item.kept = markup.partCount > 0 || plain.add(ByteBuffer.wrap(markup.bytes));
      if (markup.partCount > 0) {
        item.draft = new Draft(page, page.state().root(), new byte[128]);
        item.draft.add(markup);
      }
    }
  }

  boolean has(String key) {
    return winners.containsKey(key);
  }

  void writeMoved(BodyWriter out) {
    for (Item item : items) {
      if (!item.inPlace) {
        item.writeTo(out);
      }
    }
  }
}
