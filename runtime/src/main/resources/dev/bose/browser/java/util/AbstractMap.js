import { equalsOf, hashOf } from "../lang/Object.js";
import { JMapEntry, frozenEntry } from "./MapEntry.js";

/**
 * A subclass supplies the primitives of {@link MapStore}.
 * @java java.util.Map
 */
export class JAbstractMap {
  constructor() {
    this.frozen = false;
    this.nullHostile = false;
    this.changes = 0;
  }

  /** Changes whenever keys come or go, so that iterators can fail fast. */
  version() {
    return this.changes;
  }

  /** The entry of a key that is being read or written. @this {JMap} @param {any} key */
  accessEntry(key) {
    return this.findEntry(key);
  }

  /** @this {JMap} @param {any} other @returns {boolean} */
  equals(other) {
    return (
      other instanceof JAbstractMap &&
      this.size() === /** @type {JMap} */ (other).size() &&
      [...this.walk()].every(({ key, value }) => {
        const found = /** @type {JMap} */ (other).findEntry(key);
        return found && equalsOf(value, found.value);
      })
    );
  }

  /** @this {JMap} @returns {number} */
  hashCode() {
    return [...this.walk()].reduce((sum, entry) => (sum + entry.hashCode()) | 0, 0);
  }

  /** @this {JMap} @returns {string} */
  toString() {
    return `{${[...this.walk()].join(", ")}}`;
  }
}

/**
 * @typedef {object} MapStore
 * @property {() => number} size
 * @property {(key: any) => JMapEntry | undefined} findEntry
 * @property {(key: any, value: any, computed?: boolean) => void} addEntry the key must be absent;
 *   `computed` says that `merge` or one of the `compute` methods is adding it
 * @property {(entry: JMapEntry) => void} dropEntry
 * @property {() => void} discardAll
 * @property {() => Iterable<JMapEntry>} walk the entries in order; it survives `dropEntry`
 * @property {(count: number) => void} [reserve] is told before `putAll` adds that many
 * @property {() => Iterable<JMapEntry>} [walkForEach] where `forEach` has another order
 * @property {() => any} [sortedKeys] a key set that is more than a `Set`
 * @property {() => void} [growIfFull] is told before `merge` or one of the `compute` methods
 */

/** @typedef {JAbstractMap & MapStore} JMap */

/** A hash table that iterates in the order of insertion. */
export class JTableMap extends JAbstractMap {
  constructor() {
    super();
    /** @type {Map<number, JMapEntry[]>} */
    this.buckets = new Map();
    /** @type {Set<JMapEntry>} */
    this.inserted = new Set();
  }

  size() {
    return this.inserted.size;
  }

  /** @param {any} key */
  findEntry(key) {
    return this.buckets.get(hashOf(key))?.find((entry) => equalsOf(key, entry.key));
  }

  /** @param {any} key @param {any} value @param {boolean} [computed] */
  addEntry(key, value, computed) {
    const entry = new JMapEntry(key, value);
    entry.hash = hashOf(key);
    // The JVM's put appends to a bucket, whereas its merge and compute prepend.
    entry.rank = ++this.changes * (computed ? -1 : 1);
    this.buckets.set(entry.hash, [...(this.buckets.get(entry.hash) ?? []), entry]);
    this.inserted.add(entry);
  }

  /** @param {JMapEntry} entry */
  dropEntry(entry) {
    const rest = this.buckets.get(entry.hash)?.filter((other) => other !== entry);
    if (rest?.length) this.buckets.set(entry.hash, rest);
    else this.buckets.delete(entry.hash);
    this.inserted.delete(entry);
    this.changes++;
  }

  discardAll() {
    this.buckets.clear();
    this.inserted.clear();
    this.changes++;
  }

  /** @returns {Iterable<JMapEntry>} */
  walk() {
    return this.inserted;
  }
}

/** A view that follows a map and cannot change it, not even through its entries. */
class JUnmodifiableMap extends JAbstractMap {
  /** @param {JMap} source */
  constructor(source) {
    super();
    this.source = source;
    this.frozen = true;
    this.nullHostile = source.nullHostile;
  }

  size() {
    return this.source.size();
  }

  version() {
    return this.source.version();
  }

  /** @param {any} key */
  findEntry(key) {
    return this.source.findEntry(key);
  }

  /** @param {any} key */
  accessEntry(key) {
    return this.source.accessEntry(key);
  }

  *walk() {
    for (const entry of this.source.walk()) yield frozenEntry(entry.key, entry.value);
  }
}

/** @java java.util.Collections#unmodifiableMap(Map) @type {(map: JMap) => JMap} */
export const unmodifiableMap = (map) => /** @type {any} */ (new JUnmodifiableMap(map));
