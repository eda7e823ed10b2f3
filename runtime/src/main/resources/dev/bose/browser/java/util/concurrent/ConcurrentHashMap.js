import { equalsOf, objectHash } from "../../lang/Object.js";
import { JIllegalArgumentException } from "../../lang/exceptions.js";
import { JAbstractMap } from "../AbstractMap.js";
import { setFromMap } from "../Collections.js";
import { tableSizeFor } from "../HashMap.js";
import { mapPutAll } from "../Map.js";
import { nullHostileEntry } from "../MapEntry.js";
import { collectGroupsInto, collectToList, collectToMap } from "../stream/Collectors.js";
/** @import { JMap } from "../AbstractMap.js" */
/** @import { JMapEntry } from "../MapEntry.js" */
/** @import { JSet } from "../Set.js" */
/** @import { Lambda } from "../function/functions.js" */
/** @import { Collector } from "../stream/Collectors.js" */

/**
 * Keeps the JVM's table, so that it iterates in the same order. Its iterators never fail.
 * @java java.util.concurrent.ConcurrentHashMap #<init>() #<init>(int)
 * @java java.util.concurrent.ConcurrentMap
 */
export class JConcurrentHashMap extends JAbstractMap {
  /** @param {number} [capacity] */
  constructor(capacity = 11) {
    super();
    if (capacity < 0) throw new JIllegalArgumentException();
    this.nullHostile = true;
    this.count = 0;
    /** Sparse. A bin is replaced, never changed, so that a walk survives. @type {JMapEntry[][]} */
    this.bins = Array(tableSizeFor(Math.floor(1 + Math.max(capacity, 1) / 0.75)));
  }

  jdkClassName() {
    return "java.util.concurrent.ConcurrentHashMap";
  }

  size() {
    return this.count;
  }

  /** @param {any} key */
  findEntry(key) {
    const bin = this.bins[binOf(objectHash(key), this.bins.length)];
    return bin?.find((entry) => equalsOf(key, entry.key));
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    const entry = nullHostileEntry(key, value);
    const index = binOf(entry.hash, this.bins.length);
    this.bins[index] = [...(this.bins[index] ?? []), entry];
    if (++this.count >= binsLimit(this)) doubleBins(this);
  }

  /** @param {JMapEntry} entry */
  dropEntry(entry) {
    const index = binOf(entry.hash, this.bins.length);
    const bin = this.bins[index] ?? [];
    this.bins[index] = bin.filter((other) => other !== entry);
    this.count -= bin.length - this.bins[index].length;
  }

  discardAll() {
    this.bins.fill([]);
    this.count = 0;
  }

  /** @param {number} count */
  reserve(count) {
    while (tableSizeFor(count + (count >> 1) + 1) > binsLimit(this)) doubleBins(this);
  }

  *walk() {
    for (const bin of this.bins) {
      for (const entry of bin ?? []) if (this.findEntry(entry.key) === entry) yield entry;
    }
  }
}

/** @type {(hash: number, length: number) => number} */
const binOf = (hash, length) => (hash ^ (hash >>> 16)) & (length - 1);

/** @type {(map: JConcurrentHashMap) => number} */
const binsLimit = ({ bins }) => bins.length - (bins.length >> 2);

/**
 * The JVM keeps the last run of a bin that stays together, and puts the others before it in reverse.
 * @type {(map: JConcurrentHashMap) => void}
 */
function doubleBins(map) {
  const doubled = Array(map.bins.length * 2);
  const target = (/** @type {JMapEntry} */ entry) => binOf(entry.hash, doubled.length);
  map.bins.forEach((bin) => {
    let run = bin.length - 1;
    while (run > 0 && target(bin[run - 1]) === target(bin[run])) run--;
    for (const entry of [...bin.slice(0, run).reverse(), ...bin.slice(run)]) {
      (doubled[target(entry)] ??= []).push(entry);
    }
  });
  map.bins = doubled;
}

/** @java #<init>(Map) @type {(other: JMap) => JConcurrentHashMap} */
export const concurrentMapOf = (other) => mapPutAll(new JConcurrentHashMap(), other);

/** @java #newKeySet() @type {() => JSet} */
export const concurrentKeySet = () => setFromMap(new JConcurrentHashMap());

/**
 * @java java.util.stream.Collectors#groupingByConcurrent(Function)
 * @java java.util.stream.Collectors#groupingByConcurrent(Function,Collector)
 * @type {(keyOf: Lambda, inner?: Collector) => Collector}
 */
export const collectConcurrentGroups = (keyOf, inner = collectToList()) =>
  collectGroupsInto(keyOf, () => new JConcurrentHashMap(), inner);

/**
 * @java java.util.stream.Collectors#toConcurrentMap(Function,Function)
 * @java java.util.stream.Collectors#toConcurrentMap(Function,Function,BinaryOperator)
 * @type {(keyOf: Lambda, valueOf: Lambda, join?: Lambda) => Collector}
 */
export const collectToConcurrentMap = (keyOf, valueOf, join) =>
  collectToMap(keyOf, valueOf, join, () => new JConcurrentHashMap());
