import { equalsOf, hashOf, nonNull } from "../lang/Object.js";
import { JIllegalArgumentException, JUnsupportedOperationException } from "../lang/exceptions.js";
import { JTableMap, unmodifiableMap } from "./AbstractMap.js";
import { collectionWith, immutable } from "./Collection.js";
import { JMapEntry } from "./MapEntry.js";
import { JMapView } from "./MapView.js";

/** The keys of a map. @java java.util.Set */
export class JSet extends JMapView {
  /** @param {JMapEntry} entry */
  itemIn(entry) {
    return entry.key;
  }

  /** @param {any} value */
  entryWith(value) {
    return this.store.findEntry(value);
  }

  /** @param {any} value */
  include(value) {
    const absent = !this.store.findEntry(value);
    if (absent) this.store.addEntry(value, null);
    return absent;
  }

  /** @returns {JSet} */
  readOnlyView() {
    return new JSet(unmodifiableMap(this.store));
  }

  /** @param {any} other */
  equals(other) {
    return (
      other instanceof JSet &&
      other.size() === this.size() &&
      [...other].every((item) => this.entryWith(item))
    );
  }

  hashCode() {
    return [...this].reduce((sum, item) => (sum + hashOf(item)) | 0, 0);
  }
}

/** The view of `Map.keySet`, through which keys can go but not come. */
export class JKeySet extends JSet {
  /** @returns {boolean} */
  include() {
    throw new JUnsupportedOperationException();
  }
}

/** The view of `Map.entrySet`. */
export class JEntrySet extends JKeySet {
  /** @param {JMapEntry} entry */
  itemIn(entry) {
    return entry;
  }

  /** @param {any} value */
  entryWith(value) {
    const entry = value instanceof JMapEntry ? this.store.findEntry(value.key) : undefined;
    return entry && equalsOf(entry.value, value.value) ? entry : undefined;
  }

  readOnlyView() {
    return new JEntrySet(unmodifiableMap(this.store));
  }
}

/** @java #copyOf(Collection) @type {(items: Iterable<any>) => JSet} */
export const setCopyOf = (items) =>
  immutable(collectionWith(new JSet(new JTableMap()), [...items].map(nonNull)));

/** @java #of(Object[]) @type {(items: any[]) => JSet} */
export function setOfArray(items) {
  const set = new JSet(new JTableMap());
  for (const item of items) {
    if (!set.include(nonNull(item)))
      throw new JIllegalArgumentException(`duplicate element: ${item}`);
  }
  return immutable(set);
}

/**
 * @java #of() #of(Object) #of(Object,Object) #of(Object,Object,Object)
 * @java #of(Object,Object,Object,Object) #of(Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @type {(...items: any[]) => JSet}
 */
export const setOf = (...items) => setOfArray(items);
