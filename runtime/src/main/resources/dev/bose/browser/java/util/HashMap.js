import { cloneObject } from "../lang-support/objects.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { JTableMap } from "./AbstractMap.js";
import { mapPutAll } from "./Map.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { JMapEntry } from "./MapEntry.js" */

/**
 * Iterates in the JVM's order, because people compare the two. For that it tracks how large the
 * JVM's table would be, and sorts by bucket.
 * @java java.util.HashMap #<init>() #<init>(int) #<init>(int,float)
 */
export class JHashMap extends JTableMap {
  /** @param {number} [given] the capacity */
  constructor(given, loadFactor = 0.75) {
    super();
    const capacity = given ?? 16;
    if (capacity < 0) throw new JIllegalArgumentException(`Illegal initial capacity: ${capacity}`);
    this.slots = tableSizeFor(capacity);
    this.loadFactor = loadFactor;
    /** The size that `putAll` starts from while the JVM would have no table yet, and then 0. */
    this.plannedSlots = given === undefined ? 1 : this.slots;
  }

  /** @param {any} key @param {any} value @param {boolean} [computed] */
  addEntry(key, value, computed) {
    super.addEntry(key, value, computed);
    if (!computed) this.growIfFull();
  }

  growIfFull() {
    this.plannedSlots = 0;
    if (this.size() > this.slots * this.loadFactor) this.slots *= 2;
  }

  /** @param {number} count */
  reserve(count) {
    const needed = count / this.loadFactor + (this.plannedSlots ? 1 : 0);
    const least = this.plannedSlots || this.slots;
    if (count) this.slots = Math.max(least, tableSizeFor(Math.floor(needed)));
  }

  /** @returns {Iterable<JMapEntry>} */
  walk() {
    const slot = (/** @type {JMapEntry} */ { hash }) => (hash ^ (hash >>> 16)) & (this.slots - 1);
    return [...this.inserted].sort((a, b) => slot(a) - slot(b) || a.rank - b.rank);
  }

  jdkClassName() {
    return "java.util.HashMap";
  }
}

/** @type {(capacity: number) => number} */
export const tableSizeFor = (capacity) => (capacity > 1 ? 2 ** (32 - Math.clz32(capacity - 1)) : 1);

/** @java #<init>(Map) @type {(other: JMap) => JHashMap} */
export const hashMapOf = (other) => mapPutAll(new JHashMap(), other);

/** @java #clone() @type {(map: any) => JHashMap} */
export function hashMapClone(map) {
  const { buckets, inserted, slots, plannedSlots, changes } = new JHashMap();
  const empty = { buckets, inserted, slots, plannedSlots, changes };
  return mapPutAll(Object.assign(cloneObject(map), empty), map);
}
