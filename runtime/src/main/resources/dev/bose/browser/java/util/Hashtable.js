import { equalsOf, objectHash } from "../lang/Object.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { JAbstractMap } from "./AbstractMap.js";
import { mapPutAll } from "./Map.js";
import { nullHostileEntry } from "./MapEntry.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { JMapEntry } from "./MapEntry.js" */

/**
 * Has as many chains as the JVM's would, so that it iterates in the same order.
 * @java java.util.Hashtable #<init>() #<init>(int)
 */
export class JHashtable extends JAbstractMap {
  constructor(capacity = 11) {
    super();
    if (capacity < 0) throw new JIllegalArgumentException(`Illegal Capacity: ${capacity}`);
    this.nullHostile = true;
    this.count = 0;
    /** Sparse, and each from its newest entry. @type {JMapEntry[][]} */
    this.chains = Array(capacity || 1);
  }

  jdkClassName() {
    return "java.util.Hashtable";
  }

  size() {
    return this.count;
  }

  /** @param {any} key */
  findEntry(key) {
    return chainFor(this, objectHash(key)).find((entry) => equalsOf(entry.key, key));
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    const added = nullHostileEntry(key, value);
    const full = this.count >= Math.floor(this.chains.length * 0.75);
    const moved = full ? this.walk() : [];
    if (full) this.chains = Array(2 * this.chains.length + 1);
    for (const entry of [...moved, added]) chainFor(this, entry.hash).unshift(entry);
    this.count++;
    this.changes++;
  }

  /** @param {JMapEntry} entry */
  dropEntry(entry) {
    const chain = chainFor(this, entry.hash);
    chain.splice(chain.indexOf(entry), 1);
    this.count--;
    this.changes++;
  }

  discardAll() {
    this.chains = Array(this.chains.length);
    this.count = 0;
    this.changes++;
  }

  walk() {
    return this.chains.slice().reverse().flat();
  }

  walkForEach() {
    return this.chains.flat();
  }
}

/** @type {(table: JHashtable, hash: number) => JMapEntry[]} */
const chainFor = ({ chains }, hash) => (chains[(hash & 0x7fffffff) % chains.length] ??= []);

/** @java #<init>(Map) @type {(other: JMap) => JHashtable} */
export const hashtableOf = (other) =>
  mapPutAll(new JHashtable(Math.max(2 * other.size(), 11)), other);
