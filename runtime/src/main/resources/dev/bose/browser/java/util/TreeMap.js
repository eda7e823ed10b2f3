import { compareOf, isComparable, nonNull } from "../lang/Object.js";
import { JClassCastException, JIllegalArgumentException } from "../lang/exceptions.js";
import { JAbstractMap } from "./AbstractMap.js";
import { mapPutAll } from "./Map.js";
import { JMapEntry } from "./MapEntry.js";
import { treeKeySet, treeMapComparator } from "./NavigableMap.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { Order } from "./Comparator.js" */
/** @import { JSet } from "./Set.js" */

/** @typedef {{ key: any, inclusive: boolean } | null} Bound */

/**
 * A sorted array of entries. A view shares the array, and has bounds and a direction of its own.
 * @java java.util.TreeMap #<init>() #<init>(Comparator)
 * @java java.util.SortedMap java.util.NavigableMap
 */
export class JTreeMap extends JAbstractMap {
  /** @param {Order | null} [comparator] */
  constructor(comparator = null) {
    super();
    this.comparator = comparator;
    this.order = comparator ?? compareOf;
    /** @type {{ sorted: JMapEntry[], changes: number }} */
    this.shared = { sorted: [], changes: 0 };
    /** @type {Bound} */
    this.low = null;
    /** @type {Bound} */
    this.high = null;
    this.descending = false;
  }

  jdkClassName() {
    return "java.util.TreeMap";
  }

  /** @returns {JSet} */
  sortedKeys() {
    return treeKeySet(this);
  }

  version() {
    return this.shared.changes;
  }

  size() {
    const [from, to] = treeRange(this);
    return to - from;
  }

  /** @param {any} key */
  findEntry(key) {
    const entry = this.shared.sorted[treeRank(this, key, false)];
    return entry && this.order(key, entry.key) === 0 && treeCovers(this, key) ? entry : undefined;
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    if (!treeCovers(this, key)) throw new JIllegalArgumentException("key out of range");
    // A first key meets no other, yet must be one that the order accepts.
    if (!this.shared.sorted.length) this.order(key, key);
    this.shared.sorted.splice(treeRank(this, key, false), 0, new JMapEntry(key, value));
    this.shared.changes++;
  }

  /** Finds it by identity, because its key may have changed since. @param {JMapEntry} entry */
  dropEntry(entry) {
    this.shared.sorted.splice(this.shared.sorted.indexOf(entry), 1);
    this.shared.changes++;
  }

  discardAll() {
    const [from, to] = treeRange(this);
    this.shared.sorted.splice(from, to - from);
    this.shared.changes++;
  }

  walk() {
    const entries = this.shared.sorted.slice(...treeRange(this));
    return this.descending ? entries.reverse() : entries;
  }
}

/** @type {(value: any) => void} */
export function checkComparable(value) {
  if (!isComparable(nonNull(value))) throw new JClassCastException("The value is not Comparable");
}

/**
 * How many keys are below this one, or not above it.
 * @type {(map: JTreeMap, key: any, orEqual: boolean) => number}
 */
export function treeRank({ shared: { sorted }, order, comparator }, key, orEqual) {
  if (!comparator) checkComparable(key);
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (order(key, sorted[middle].key) >= (orEqual ? 0 : 1)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The part of the shared array that lies within the bounds.
 * @type {(map: JTreeMap) => [number, number]}
 */
export function treeRange(map) {
  const { low, high } = map;
  const from = low ? treeRank(map, low.key, !low.inclusive) : 0;
  const to = high ? treeRank(map, high.key, high.inclusive) : map.shared.sorted.length;
  return [from, Math.max(from, to)];
}

/** @type {(map: JTreeMap, key: any, closed?: boolean) => boolean} */
export const treeCovers = ({ low, high, order }, key, closed = false) =>
  (!low || order(key, low.key) >= (closed || low.inclusive ? 0 : 1)) &&
  (!high || order(key, high.key) <= (closed || high.inclusive ? 0 : -1));

/** @java #<init>(Map) @type {(other: JMap) => JTreeMap} */
export const treeMapOf = (other) => mapPutAll(new JTreeMap(), other);

/** @java #<init>(SortedMap) #clone() @type {(other: JTreeMap) => JTreeMap} */
export const treeMapOfSorted = (other) => mapPutAll(new JTreeMap(treeMapComparator(other)), other);
