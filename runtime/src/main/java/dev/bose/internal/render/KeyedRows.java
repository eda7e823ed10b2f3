package dev.bose.internal.render;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks the rows of a keyed loop that is not live, so that they keep their nodes and signals when
 * the browser runs their component again. Its twin there is {@code dom/keyed-rows.js}.
 */
public final class KeyedRows {
  private final Out out;
  private final List<Object> owned;
  private String label = "";
  private int rowStart;

  KeyedRows(Out out, List<Object> owned) {
    this.out = out;
    this.owned = owned;
    this.rowStart = owned.size();
    out.markup("<!--[;-->");
  }

  /** Ends the last row, if any, and starts that of {@code key}. */
  public void next(@Nullable Object key) {
    endRow();
    label = label(key);
    out.markup("<!--;" + label + "-->");
  }

  public void end() {
    endRow();
    out.markup("<!--]-->");
  }

  private void endRow() {
    Sites.prefix(owned, rowStart, label);
    rowStart = owned.size();
  }

  /** Empty for an object, whose text might show fields that the browser is not to have. */
  private static String label(@Nullable Object key) {
    if (!(key instanceof String || key instanceof Integer || key instanceof Long)) {
      return "";
    }
    StringBuilder label = new StringBuilder();
    for (char c : key.toString().toCharArray()) {
      if (c < 128 && Character.isLetterOrDigit(c)) {
        label.append(c);
      } else {
        label.append('_').append((int) c).append('_');
      }
    }
    return label.toString();
  }
}
