import { floorMod } from "../lang/Math.js";
import { compareOf, equalsOf, nonNull } from "../lang/Object.js";
import {
  JIllegalArgumentException,
  JIndexOutOfBoundsException,
  JNoSuchElementException,
  JUnsupportedOperationException,
} from "../lang/exceptions.js";
import { JTableMap, unmodifiableMap } from "./AbstractMap.js";
import { JFixedList, bisect } from "./Arrays.js";
import { JCollection, collectionContains } from "./Collection.js";
import { iteratorOver } from "./Iterator.js";
import { badListPosition, listGet, listSet } from "./List.js";
import { mapPut } from "./Map.js";
import { entrySnapshot } from "./NavigableMap.js";
import { JRandom, randomBelow } from "./Random.js";
import { JSet } from "./Set.js";
import { subList } from "./SubList.js";
import { JTreeMap } from "./TreeMap.js";
import { JTreeSet } from "./TreeSet.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { Collection } from "./Collection.js" */
/** @import { Order } from "./Comparator.js" */
/** @import { JIterator } from "./Iterator.js" */
/** @import { JList } from "./List.js" */

/** The small read-only lists, which ignore a change that changes nothing. */
class JConstantList extends JFixedList {
  setAt() {
    throw new JUnsupportedOperationException();
  }

  /** @param {number} index */
  badIndex(index) {
    return this.size()
      ? badListPosition(this, index)
      : new JIndexOutOfBoundsException(`Index: ${index}`);
  }
}

/** @java #emptyList() @type {() => JList} */
export const emptyList = () => new JConstantList();

/** @java #singletonList(Object) @type {(item: any) => JList} */
export const singletonList = (item) => new JSingletonList([item]);

/** Sorting one item is allowed, although setting it is not. */
class JSingletonList extends JConstantList {
  /** @param {number} [index] @param {any} [value] */
  setAt(index, value) {
    if (value !== this.items[0]) super.setAt();
  }
}

/** @java #nCopies(int,Object) @type {(count: number, item: any) => JList} */
export function nCopies(count, item) {
  if (count < 0) throw new JIllegalArgumentException(`List length = ${count}`);
  return new JConstantList(Array(count).fill(item));
}

/** A map with no keys, from which removing is harmless. */
class JEmptyMap extends JTableMap {
  addEntry() {
    throw new JUnsupportedOperationException();
  }
}

/** @java #emptyMap() @type {() => JMap} */
export const emptyMap = () => new JEmptyMap();

/** @java #emptySet() @type {() => JSet} */
export const emptySet = () => new JSet(emptyMap());

/** @java #emptyIterator() @type {() => JIterator} */
export const emptyIterator = () => iteratorOver([]);

/** @java #singletonMap(Object,Object) @type {(key: any, value: any) => JMap} */
export function singletonMap(key, value) {
  const map = new JTableMap();
  map.addEntry(key, value);
  return unmodifiableMap(map);
}

/** @java #singleton(Object) @type {(item: any) => JSet} */
export const singletonSet = (item) => new JSet(singletonMap(item, null));

/** @java #unmodifiableSet(Set) @type {(items: Collection) => Collection} */
export const unmodifiableSet = (items) => items.readOnlyView();

/** A read-only view that is neither a list nor a set, and so equals only itself. */
class JUnmodifiableCollection extends JCollection {
  /** @param {Collection} source */
  constructor(source) {
    super();
    this.source = source.readOnlyView();
    this.frozen = true;
    this.nullHostile = source.nullHostile;
  }

  size() {
    return this.source.size();
  }

  version() {
    return this.source.version();
  }

  /** @param {any} value */
  holds(value) {
    return this.source.holds(value);
  }

  readOnlyView() {
    return this;
  }

  newIterator() {
    return this.source.newIterator();
  }

  [Symbol.iterator]() {
    return this.source[Symbol.iterator]();
  }
}

/** @java #unmodifiableCollection(Collection) @type {(items: Collection) => JCollection} */
export const unmodifiableCollection = (items) => new JUnmodifiableCollection(items);

/** @java #swap(List,int,int) @type {(list: JList, i: number, j: number) => void} */
export const listSwap = (list, i, j) => void listSet(list, i, listSet(list, j, listGet(list, i)));

/** @java #reverse(List) @type {(list: JList) => void} */
export function listReverse(list) {
  for (let i = 0, j = list.size() - 1; i < j; i++, j--) listSwap(list, i, j);
}

/** @java #rotate(List,int) @type {(list: JList, distance: number) => void} */
export function listRotate(list, distance) {
  const size = list.size();
  if (distance % size)
    [...list].forEach((item, i) => listSet(list, floorMod(i + distance, size), item));
}

/** @java #shuffle(List) #shuffle(List,Random) @type {(list: JList, random?: JRandom) => void} */
export function listShuffle(list, random = new JRandom()) {
  for (let i = list.size(); i > 1; i--) listSwap(list, i - 1, randomBelow(random, i));
}

/** @java #fill(List,Object) @type {(list: JList, value: any) => void} */
export function listFill(list, value) {
  for (let i = 0; i < list.size(); i++) listSet(list, i, value);
}

/** @java #replaceAll(List,Object,Object) @type {(list: JList, old: any, value: any) => boolean} */
export function listSubstitute(list, old, value) {
  const places = [...list].flatMap((item, i) => (equalsOf(old, item) ? [i] : []));
  for (const i of places) listSet(list, i, value);
  return places.length > 0;
}

/**
 * @java #binarySearch(List,Object) #binarySearch(List,Object,Comparator)
 * @type {(list: JList, key: any, order?: Order | null) => number}
 */
export const listSearch = (list, key, order) =>
  bisect(list.size(), (i) => (order ?? compareOf)(list.itemAt(i), key));

/** @java #indexOfSubList(List,List) @type {(list: JList, part: JList) => number} */
export function indexOfSubList(list, part) {
  for (let i = 0; i + part.size() <= list.size(); i++) {
    if (subList(list, i, i + part.size()).equals(part)) return i;
  }
  return -1;
}

/** @type {(items: Collection, beats: (item: any, best: any) => boolean) => any} */
function collectionBest(items, beats) {
  if (!items.size()) throw new JNoSuchElementException();
  return [...items].reduce((best, item) => (beats(item, best) ? item : best));
}

/**
 * @java #min(Collection) #min(Collection,Comparator)
 * @type {(items: Collection, order?: Order | null) => any}
 */
export const collectionMin = (items, order) =>
  collectionBest(items, (a, b) => (order ?? compareOf)(a, b) < 0);

/**
 * @java #max(Collection) #max(Collection,Comparator)
 * @type {(items: Collection, order?: Order | null) => any}
 */
export const collectionMax = (items, order) =>
  collectionBest(items, (a, b) => (order ?? compareOf)(a, b) > 0);

/** @java #frequency(Collection,Object) @type {(items: Collection, value: any) => number} */
export const collectionFrequency = (items, value) =>
  [...items].filter((item) => equalsOf(value, item)).length;

/** @java #disjoint(Collection,Collection) @type {(a: Collection, b: Collection) => boolean} */
export function collectionsDisjoint(a, b) {
  const [asked, walked] = a instanceof JSet ? [a, b] : [b, a];
  return ![...walked].some((item) => collectionContains(asked, item));
}

/**
 * A page has one thread.
 * @java #synchronizedList(List) #synchronizedSet(Set) #synchronizedMap(Map)
 * @java #synchronizedCollection(Collection) #synchronizedSortedMap(SortedMap)
 * @java #synchronizedSortedSet(SortedSet)
 * @type {<T>(target: T) => T}
 */
export const synchronizedView = (target) => nonNull(target);

/** @java #lastIndexOfSubList(List,List) @type {(list: JList, part: JList) => number} */
export function lastIndexOfSubList(list, part) {
  let i = Math.max(list.size() - part.size(), -1);
  while (i >= 0 && !subList(list, i, i + part.size()).equals(part)) i--;
  return i;
}

/** @java #copy(List,List) @type {(target: JList, source: JList) => void} */
export function listCopyInto(target, source) {
  if (source.size() > target.size()) {
    throw new JIndexOutOfBoundsException("Source does not fit in dest");
  }
  [...source].forEach((item, i) => listSet(target, i, item));
}

/** A set whose map holds `true` for each item. */
class JSetFromMap extends JSet {
  /** @param {any} value */
  include(value) {
    return mapPut(this.store, value, true) === null;
  }
}

/** @java #newSetFromMap(Map) @type {(map: JMap) => JSet} */
export function setFromMap(map) {
  if (map.size()) throw new JIllegalArgumentException("Map is non-empty");
  return new JSetFromMap(map);
}

/**
 * Its own views copy these two properties, and so are read-only too.
 * @java #unmodifiableSortedMap(SortedMap) #unmodifiableNavigableMap(NavigableMap)
 * @type {(map: JTreeMap) => JTreeMap}
 */
export const unmodifiableTreeMap = (map) =>
  Object.assign(new JTreeMap(), map, {
    frozen: true,
    walk() {
      return JTreeMap.prototype.walk.call(this).map(entrySnapshot);
    },
  });

/**
 * @java #unmodifiableSortedSet(SortedSet) #unmodifiableNavigableSet(NavigableSet)
 * @type {(set: JTreeSet) => JTreeSet}
 */
export const unmodifiableTreeSet = (set) => new JTreeSet(null, unmodifiableTreeMap(set.tree));

/** @java #emptySortedMap() #emptyNavigableMap() @type {() => JTreeMap} */
export const emptyTreeMap = () => unmodifiableTreeMap(new JTreeMap());

/** @java #emptySortedSet() #emptyNavigableSet() @type {() => JTreeSet} */
export const emptyTreeSet = () => new JTreeSet(null, emptyTreeMap());
