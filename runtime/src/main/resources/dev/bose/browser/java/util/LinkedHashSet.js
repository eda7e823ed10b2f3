import { JTableMap } from "./AbstractMap.js";
import { collectionWith } from "./Collection.js";
import { JHashSet } from "./HashSet.js";

/** @java java.util.LinkedHashSet #<init>() #<init>(int) #<init>(int,float) */
export class JLinkedHashSet extends JHashSet {
  /** @param {number} [capacity] @param {number} [loadFactor] */
  constructor(capacity, loadFactor) {
    super(capacity, loadFactor);
    this.store = new JTableMap();
  }

  jdkClassName() {
    return "java.util.LinkedHashSet";
  }
}

/** @java #<init>(Collection) @type {(items: Iterable<any>) => JLinkedHashSet} */
export const linkedHashSetOf = (items) => collectionWith(new JLinkedHashSet(), items);
