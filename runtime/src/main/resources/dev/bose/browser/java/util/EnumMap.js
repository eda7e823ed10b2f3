import { JIllegalArgumentException } from "../lang/exceptions.js";
import { JAbstractMap } from "./AbstractMap.js";
import { mapPutAll } from "./Map.js";
import { JMapEntry } from "./MapEntry.js";
/** @import { JMap } from "./AbstractMap.js" */

/**
 * Entries by ordinal. As on the JVM, its iterators never fail.
 * @java java.util.EnumMap #<init>(Class)
 */
export class JEnumMap extends JAbstractMap {
  constructor() {
    super();
    /** Sparse. @type {JMapEntry[]} */
    this.byOrdinal = [];
  }

  size() {
    return this.byOrdinal.filter(Boolean).length;
  }

  /** @param {any} key */
  findEntry(key) {
    const entry = this.byOrdinal[key?.ordinal];
    return entry && entry.key === key ? entry : undefined;
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    this.byOrdinal[key.ordinal] = new JMapEntry(key, value);
  }

  /** @param {JMapEntry} entry */
  dropEntry(entry) {
    delete this.byOrdinal[entry.key.ordinal];
  }

  discardAll() {
    this.byOrdinal = [];
  }

  *walk() {
    for (const entry of this.byOrdinal) if (entry) yield entry;
  }

  jdkClassName() {
    return "java.util.EnumMap";
  }
}

/** @java #<init>(Map) #<init>(EnumMap) @type {(other: JMap) => JEnumMap} */
export function enumMapOf(other) {
  if (!other.size() && !(other instanceof JEnumMap)) {
    throw new JIllegalArgumentException("Specified map is empty");
  }
  return mapPutAll(new JEnumMap(), other);
}

/** @java #clone() @type {(map: JEnumMap) => JEnumMap} */
export const enumMapClone = (map) => enumMapOf(map);
