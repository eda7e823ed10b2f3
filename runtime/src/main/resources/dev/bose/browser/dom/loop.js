import { Signal, notifyReaders } from "../core/signal.js";
import { stateValue } from "../core/state.js";
import { equalsOf } from "../java/lang/Object.js";
import { bindSafely, patchNodes } from "./markup.js";
import {
  afterUnit,
  emptyRange,
  insertMarker,
  markerKind,
  moveNodes,
  rangeEnd,
  removeNodes,
} from "./range.js";
import { watchRange } from "./region.js";
import { isUnchanged } from "./same.js";
import { renderApart, serverMade } from "./scope.js";

// A row is its `<!--,-->` marker and the nodes up to the next one. The marker holds the row's item
// signal as `boseItem` and its key as `boseKey`.

/** The node after the row, or the other content, that goes on at `node`. @param {any} node */
function rowEnd(node) {
  while (markerKind(node) !== "," && markerKind(node) !== "]") node = afterUnit(node);
  return node;
}

/**
 * The rows that a range has when a loop takes it over.
 * @type {(open: any, key: ((item: any) => any) | null) => any[]}
 */
function adoptRows(open, key) {
  const rows = [];
  let row = removeNodes(open.nextSibling, rowEnd(open.nextSibling));
  for (; row !== rangeEnd(open); row = rowEnd(row.nextSibling)) {
    if (!row.boseItem) {
      row.boseItem = stateValue(row, row.data.slice(1));
      row.boseMade = serverMade(rowEnd(row.nextSibling));
      try {
        row.boseKey = key ? key(row.boseItem.value) : rows.length;
      } catch {
        // The row is from another template's loop, which had this place before. No key finds it.
      }
    }
    rows.push(row);
  }
  return rows;
}

/**
 * A function that gives one and the same value for all keys that Java finds equal.
 * @returns {(key: any) => any}
 */
export function keyInterner() {
  const buckets = new Map();
  return (key) => {
    if (!key?.hashCode) return key;
    const hash = key.hashCode();
    const bucket = buckets.get(hash) ?? buckets.set(hash, []).get(hash);
    return (
      bucket.find((/** @type {any} */ other) => equalsOf(other, key)) ?? (bucket.push(key), key)
    );
  };
}

/**
 * The longest run of old positions that is still in order. Those rows stay and the others move.
 * @type {(positions: (number | undefined)[]) => Set<number | undefined>}
 */
export function longestInOrder(positions) {
  /** @typedef {{position: number, previous?: Run}} Run */
  /** @type {Run[]} for each length, the run of that length that ends lowest */
  const runs = [];
  for (const position of positions) {
    if (position === undefined) continue;
    let low = 0;
    for (let high = runs.length; low < high;) {
      const middle = (low + high) >> 1;
      if (runs[middle].position < position) low = middle + 1;
      else high = middle;
    }
    runs[low] = { position, previous: runs[low - 1] };
  }
  const staying = new Set();
  for (let run = runs.at(-1); run; run = run.previous) staying.add(run.position);
  return staying;
}

/**
 * Keys that JavaScript compares as Java does need no `interner`, and so no code for hashing.
 * @type {(open: any, getter: () => Iterable<any> | null, key: ((item: any) => any) | null,
 *   render: (item: Signal) => any, interner?: typeof keyInterner) => void}
 */
export function bindLoop(open, getter, key, render, interner) {
  const end = rangeEnd(open);
  let rows = adoptRows(open, key);
  // The server's rows follow their items by themselves, unless new code has taken over their range.
  let rebound = open.boseBound;
  const fill = (/** @type {any} */ row) =>
    renderApart(row, () =>
      patchNodes(row.parentNode, row.nextSibling, rowEnd(row.nextSibling), [render(row.boseItem)]),
    );

  watchRange(open, () => {
    const items = [...(getter() ?? [])];
    const intern = interner?.() ?? ((each) => each);
    const keys = items.map((item, index) => (key ? intern(key(item)) : index));
    const unique = new Set();
    for (const each of keys) {
      if (unique.has(each)) throw new Error("Two rows of a bose:for have the key " + each);
      unique.add(each);
    }

    if (!rows.some((row) => unique.has(intern(row.boseKey)))) {
      emptyRange(open);
      rows = [];
    }

    const oldPositions = new Map();
    rows.forEach((row, position) => {
      const rowKey = intern(row.boseKey);
      if (unique.delete(rowKey)) oldPositions.set(rowKey, position);
      else removeNodes(row, rows[position + 1] ?? end);
    });
    const positions = keys.map((each) => oldPositions.get(each));
    const staying = longestInOrder(positions);
    const anchors = [...staying].map((position) => rows[/** @type {number} */ (position)]);

    // Each row that is new or moves goes before the next one that stays.
    rows = items.map((item, index) => {
      const position = positions[index];
      const before = anchors.at(-1) ?? end;
      let row = rows[/** @type {number} */ (position)];
      if (row) {
        if (staying.has(position)) anchors.pop();
        else moveNodes(row, rowEnd(row.nextSibling), before);
        const changed = !isUnchanged(row.boseItem.value, item);
        row.boseItem.value = item;
        if (changed) notifyReaders(row.boseItem);
        if (rebound) bindSafely(row, fill);
      } else {
        row = insertMarker(open.parentNode, before, ",");
        row.boseItem = new Signal(item);
        row.boseKey = keys[index];
        row.boseMade = [];
        bindSafely(row, fill);
      }
      return row;
    });
    rebound = false;
  });
}
