import { equalsOf, hashOf, nonNull, objectHash } from "../lang/Object.js";
import { freeze, writable } from "./Collection.js";
import { comparing } from "./Comparator.js";
/** @import { Order } from "./Comparator.js" */

/**
 * @java java.util.Map.Entry
 * @java java.util.AbstractMap.SimpleEntry#<init>(Object,Object)
 */
export class JMapEntry {
  /** @param {any} key @param {any} value */
  constructor(key, value) {
    this.key = key;
    this.value = value;
    this.frozen = false;
    /** The key's hash when it was stored in a hash table. */
    this.hash = 0;
    /** Orders the entries that share a bucket of the JVM's table. */
    this.rank = 0;
  }

  /** @param {any} other */
  equals(other) {
    return (
      other instanceof JMapEntry &&
      equalsOf(this.key, other.key) &&
      equalsOf(this.value, other.value)
    );
  }

  hashCode() {
    return hashOf(this.key) ^ hashOf(this.value);
  }

  toString() {
    return `${this.key}=${this.value}`;
  }
}

/**
 * @java java.util.AbstractMap.SimpleImmutableEntry#<init>(Object,Object)
 * @type {(key: any, value: any) => JMapEntry}
 */
export const frozenEntry = (key, value) => freeze(new JMapEntry(key, value));

/** @java java.util.Map#entry(Object,Object) @type {(key: any, value: any) => JMapEntry} */
export const mapEntry = (key, value) => frozenEntry(nonNull(key), nonNull(value));

/** @java java.util.Map.Entry#getKey() @type {(entry: JMapEntry) => any} */
export const entryKey = (entry) => entry.key;

/** @java java.util.Map.Entry#getValue() @type {(entry: JMapEntry) => any} */
export const entryValue = (entry) => entry.value;

/** @java java.util.Map.Entry#setValue(Object) @type {(entry: JMapEntry, value: any) => any} */
export function entrySetValue(entry, value) {
  const old = writable(entry).value;
  entry.value = value;
  return old;
}

/**
 * @java java.util.Map.Entry#comparingByKey() #comparingByKey(Comparator)
 * @type {(order?: Order) => Order}
 */
export const comparingByKey = (order) => comparing(entryKey, order);

/**
 * @java java.util.Map.Entry#comparingByValue() #comparingByValue(Comparator)
 * @type {(order?: Order) => Order}
 */
export const comparingByValue = (order) => comparing(entryValue, order);

/** @java java.util.AbstractMap.SimpleEntry#<init>(Entry) @type {(entry: JMapEntry) => JMapEntry} */
export const entryCopy = ({ key, value }) => new JMapEntry(key, value);

/** @java java.util.Map.Entry#copyOf(Entry) @type {(entry: JMapEntry) => JMapEntry} */
export const entryFrozenCopy = ({ key, value }) => mapEntry(key, value);

/** An entry of a hash table that never holds null. @type {(key: any, value: any) => JMapEntry} */
export function nullHostileEntry(key, value) {
  const entry = Object.defineProperty(new JMapEntry(key, nonNull(value)), "value", {
    get: () => value,
    set(next) {
      value = nonNull(next);
    },
  });
  entry.hash = objectHash(key);
  return entry;
}
