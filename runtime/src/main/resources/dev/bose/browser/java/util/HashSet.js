import { collectionWith } from "./Collection.js";
import { JHashMap } from "./HashMap.js";
import { mapPutAll } from "./Map.js";
import { JSet } from "./Set.js";

/** @java java.util.HashSet #<init>() #<init>(int) #<init>(int,float) */
export class JHashSet extends JSet {
  /** @param {number} [capacity] @param {number} [loadFactor] */
  constructor(capacity, loadFactor) {
    super(new JHashMap(capacity, loadFactor));
  }

  jdkClassName() {
    return "java.util.HashSet";
  }
}

/** @java #<init>(Collection) @type {(items: Iterable<any>) => JHashSet} */
export function hashSetOf(items) {
  const all = [...items];
  return collectionWith(new JHashSet(Math.max(Math.floor(all.length / 0.75) + 1, 16)), all);
}

/** @java #clone() @type {(set: JHashSet) => JHashSet} */
export function hashSetClone(set) {
  const copy = new /** @type {any} */ (set.constructor)();
  mapPutAll(copy.store, set.store);
  return copy;
}
