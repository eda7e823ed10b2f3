import { longestInOrder } from "./loop.js";
import { patchNodes } from "./markup.js";
import { afterUnit, insertMarker, markerKind, moveNodes, rangeEnd, removeNodes } from "./range.js";
import { enterSite, leaveSite } from "./scope.js";

// A keyed loop that is not live changes only when its component runs again. It is a range that
// opens with `<!--[;-->`, and each row starts with `<!--;label-->`.

/** As `KeyedRows.label` on the server. @param {unknown} key */
function keyLabel(key) {
  if (!/string|number|bigint/.test(typeof key)) return "";
  return ("" + key).replace(/[^a-zA-Z0-9]/g, (each) => "_" + each.charCodeAt(0) + "_");
}

/** The node after the row that starts at `marker`. @param {any} marker */
function afterKeyedRow(marker) {
  let node = marker.nextSibling;
  while (markerKind(node) !== ";" && markerKind(node) !== "]") node = afterUnit(node);
  return node;
}

class KeyedRowsPart {
  /** @param {[label: string, content: unknown][]} rows */
  constructor(rows) {
    this.rows = rows;
  }

  /** @type {(parent: any, before: Node | null) => void} */
  createIn(parent, before) {
    const open = insertMarker(parent, before, "[;");
    insertMarker(parent, before, "]");
    this.patchNode(open);
  }

  /** @param {any} node */
  fitsNode(node) {
    return markerKind(node) === "[" && node.data === "[;";
  }

  /** @param {any} open */
  patchNode(open) {
    const end = rangeEnd(open);
    /** @type {any[]} */
    const old = [];
    /** @type {Map<string, number[]>} rows that share a label are matched in order */
    const unclaimed = new Map();
    for (let marker = open.nextSibling; marker !== end; marker = afterKeyedRow(marker)) {
      const label = marker.data.slice(1);
      if (!unclaimed.has(label)) unclaimed.set(label, []);
      unclaimed.get(label)?.push(old.push(marker) - 1);
    }
    const positions = this.rows.map(([label]) => unclaimed.get(label)?.shift());
    for (const position of [...unclaimed.values()].flat()) {
      removeNodes(old[position], afterKeyedRow(old[position]));
    }
    const staying = longestInOrder(positions);
    const anchors = [...staying].map((position) => old[/** @type {number} */ (position)]);

    this.rows.forEach(([label, content], index) => {
      const before = anchors.at(-1) ?? end;
      let marker = old[/** @type {number} */ (positions[index])];
      if (!marker) marker = insertMarker(open.parentNode, before, ";" + label);
      else if (marker === before) anchors.pop();
      else moveNodes(marker, afterKeyedRow(marker), before);
      patchNodes(open.parentNode, marker.nextSibling, afterKeyedRow(marker), [content]);
    });
  }
}

/**
 * @type {(items: Iterable<any> | null, key: (item: any) => unknown, render: (item: any) => unknown)
 *   => import("./markup.js").Part}
 */
export function keyedRows(items, key, render) {
  return new KeyedRowsPart(
    [...(items ?? [])].map((item) => {
      const label = keyLabel(key(item));
      return [label, leaveSite(enterSite(label + "."), render(item))];
    }),
  );
}
