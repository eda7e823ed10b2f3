import { JHashMap } from "./HashMap.js";
import { mapPutAll } from "./Map.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { JMapEntry } from "./MapEntry.js" */

/**
 * @java java.util.LinkedHashMap #<init>() #<init>(int) #<init>(int,float)
 * @java #<init>(int,float,boolean)
 */
export class JLinkedHashMap extends JHashMap {
  constructor(capacity = 16, loadFactor = 0.75, accessOrder = false) {
    super(capacity, loadFactor);
    this.accessOrder = accessOrder;
  }

  /** @param {any} key */
  accessEntry(key) {
    const entry = this.findEntry(key);
    // The newest entry has the rank of the last change, and stays where it is.
    if (entry && this.accessOrder && Math.abs(entry.rank) !== this.changes) {
      this.inserted.delete(entry);
      this.inserted.add(entry);
      entry.rank = ++this.changes;
    }
    return entry;
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    super.addEntry(key, value);
    const [eldest] = this.inserted;
    if (this.removeEldestEntry(eldest)) this.dropEntry(eldest);
  }

  /** @java #removeEldestEntry(Entry) @type {(eldest: JMapEntry) => boolean} */
  removeEldestEntry() {
    return false;
  }

  walk() {
    return this.inserted;
  }

  jdkClassName() {
    return "java.util.LinkedHashMap";
  }
}

/** @java #<init>(Map) @type {(other: JMap) => JLinkedHashMap} */
export const linkedHashMapOf = (other) => mapPutAll(new JLinkedHashMap(), other);
