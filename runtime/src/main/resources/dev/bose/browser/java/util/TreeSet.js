import { JClassCastException, JUnsupportedOperationException } from "../lang/exceptions.js";
import { collectionWith } from "./Collection.js";
import {
  keyOrNull,
  treeBetween,
  treeCeilingKey,
  treeDescendingMap,
  treeFirstKey,
  treeFloorKey,
  treeHeadMap,
  treeHigherKey,
  treeLastKey,
  treeLowerKey,
  treeMapComparator,
  treePollFirst,
  treePollLast,
  treeSubMap,
  treeTailMap,
} from "./NavigableMap.js";
import { JSet } from "./Set.js";
import { JTreeMap } from "./TreeMap.js";
/** @import { Order } from "./Comparator.js" */
/** @import { JIterator } from "./Iterator.js" */

/**
 * @java java.util.TreeSet #<init>() #<init>(Comparator)
 * @java java.util.SortedSet java.util.NavigableSet
 */
export class JTreeSet extends JSet {
  /** @param {Order | null} [comparator] */
  constructor(comparator = null, tree = new JTreeMap(comparator)) {
    super(tree);
    this.tree = tree;
  }

  /** A set of the same sort over a view of the map. @param {JTreeMap} tree */
  viewOver(tree) {
    return new JTreeSet(null, tree);
  }

  /** A set with items that the order cannot take is just not equal. @param {any} other */
  equals(other) {
    try {
      return super.equals(other);
    } catch (problem) {
      if (problem instanceof JClassCastException || problem instanceof TypeError) return false;
      throw problem;
    }
  }

  jdkClassName() {
    return "java.util.TreeSet";
  }
}

/** The view of `NavigableMap.navigableKeySet`, through which keys can go but not come. */
export class JTreeKeySet extends JTreeSet {
  /** @returns {boolean} */
  include() {
    throw new JUnsupportedOperationException();
  }

  /** @param {JTreeMap} tree */
  viewOver(tree) {
    return new JTreeKeySet(null, tree);
  }
}

/** @java #<init>(Collection) @type {(items: Iterable<any>) => JTreeSet} */
export const treeSetOf = (items) => collectionWith(new JTreeSet(), items);

/** @java #<init>(SortedSet) #clone() @type {(other: JTreeSet) => JTreeSet} */
export const treeSetOfSorted = (other) =>
  collectionWith(new JTreeSet(treeComparator(other)), other);

/** @java java.util.SortedSet#comparator() @type {(set: JTreeSet) => Order | null} */
export const treeComparator = (set) => treeMapComparator(set.tree);

/** @java java.util.SortedSet#first() @type {(set: JTreeSet) => any} */
export const treeSetFirst = (set) => treeFirstKey(set.tree);

/** @java java.util.SortedSet#last() @type {(set: JTreeSet) => any} */
export const treeSetLast = (set) => treeLastKey(set.tree);

/** @java java.util.NavigableSet#pollFirst() @type {(set: JTreeSet) => any} */
export const treeSetPollFirst = (set) => keyOrNull(treePollFirst(set.tree));

/** @java java.util.NavigableSet#pollLast() @type {(set: JTreeSet) => any} */
export const treeSetPollLast = (set) => keyOrNull(treePollLast(set.tree));

/** @java java.util.NavigableSet#lower(Object) @type {(set: JTreeSet, item: any) => any} */
export const treeSetLower = (set, item) => treeLowerKey(set.tree, item);

/** @java java.util.NavigableSet#floor(Object) @type {(set: JTreeSet, item: any) => any} */
export const treeSetFloor = (set, item) => treeFloorKey(set.tree, item);

/** @java java.util.NavigableSet#ceiling(Object) @type {(set: JTreeSet, item: any) => any} */
export const treeSetCeiling = (set, item) => treeCeilingKey(set.tree, item);

/** @java java.util.NavigableSet#higher(Object) @type {(set: JTreeSet, item: any) => any} */
export const treeSetHigher = (set, item) => treeHigherKey(set.tree, item);

/**
 * @java java.util.SortedSet#headSet(Object) java.util.NavigableSet#headSet(Object,boolean)
 * @type {(set: JTreeSet, to: any, inclusive?: boolean) => JTreeSet}
 */
export const treeHeadSet = (set, to, inclusive) =>
  set.viewOver(treeHeadMap(set.tree, to, inclusive));

/**
 * @java java.util.SortedSet#tailSet(Object) java.util.NavigableSet#tailSet(Object,boolean)
 * @type {(set: JTreeSet, from: any, inclusive?: boolean) => JTreeSet}
 */
export const treeTailSet = (set, from, inclusive) =>
  set.viewOver(treeTailMap(set.tree, from, inclusive));

/**
 * @java java.util.SortedSet#subSet(Object,Object)
 * @type {(set: JTreeSet, from: any, to: any) => JTreeSet}
 */
export const treeSubSet = (set, from, to) => set.viewOver(treeSubMap(set.tree, from, to));

/**
 * @java java.util.NavigableSet#subSet(Object,boolean,Object,boolean)
 * @type {(set: JTreeSet, from: any, withFrom: boolean, to: any, withTo: boolean) => JTreeSet}
 */
export const treeSetBetween = (set, from, withFrom, to, withTo) =>
  set.viewOver(treeBetween(set.tree, from, withFrom, to, withTo));

/** @java java.util.NavigableSet#descendingSet() @type {(set: JTreeSet) => JTreeSet} */
export const treeDescendingSet = (set) => set.viewOver(treeDescendingMap(set.tree));

/** @java java.util.NavigableSet#descendingIterator() @type {(set: JTreeSet) => JIterator} */
export const treeDescendingIterator = (set) => treeDescendingSet(set).newIterator();
