import { collectionWith } from "./Collection.js";
import { JHashMap } from "./HashMap.js";
import { JSet } from "./Set.js";

/** @java java.util.HashSet #<init>() #<init>(int) #<init>(int,float) */
export class JHashSet extends JSet {
  constructor(capacity = 16, loadFactor = 0.75) {
    super(new JHashMap(capacity, loadFactor));
  }
}

/** @java #<init>(Collection) @type {(items: Iterable<any>) => JHashSet} */
export function hashSetOf(items) {
  const all = [...items];
  return collectionWith(new JHashSet(Math.max(Math.floor(all.length / 0.75) + 1, 16)), all);
}
