import { JAbstractMap } from "./AbstractMap.js";
import { JMapEntry } from "./MapEntry.js";

/**
 * Iterates in the order of insertion; the JVM's follows identity hashes.
 * @java java.util.IdentityHashMap #<init>()
 */
export class JIdentityHashMap extends JAbstractMap {
  constructor() {
    super();
    /** @type {Map<any, JMapEntry>} */
    this.byKey = new Map();
  }

  jdkClassName() {
    return "java.util.IdentityHashMap";
  }

  size() {
    return this.byKey.size;
  }

  /** @param {any} key */
  findEntry(key) {
    return this.byKey.get(key);
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    this.byKey.set(key, new JMapEntry(key, value));
    this.changes++;
  }

  /** @param {JMapEntry} entry */
  dropEntry(entry) {
    this.byKey.delete(entry.key);
    this.changes++;
  }

  discardAll() {
    this.byKey.clear();
    this.changes++;
  }

  walk() {
    return this.byKey.values();
  }
}
