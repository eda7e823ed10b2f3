import { JNoSuchElementException } from "../lang/exceptions.js";
import { writable } from "./Collection.js";
import { JList } from "./List.js";
import { mapRemove } from "./Map.js";
import { entrySnapshot, treeDescendingMap } from "./NavigableMap.js";
import { treeDescendingSet } from "./TreeSet.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { Collection } from "./Collection.js" */
/** @import { JMapEntry } from "./MapEntry.js" */
/** @import { JSet } from "./Set.js" */
/** @import { JTreeMap } from "./TreeMap.js" */
/** @import { JTreeSet } from "./TreeSet.js" */

// What Java 21 added to ordered sets and maps. The ends of lists and deques are in Deque.js.

/** @type {(items: Collection, index: number) => any} */
function itemAtEnd(items, index) {
  if (!items.size()) throw new JNoSuchElementException();
  return [...items].at(index);
}

/** @java #getFirst() @type {(items: Collection) => any} */
export const sequencedFirst = (items) => itemAtEnd(items, 0);

/** @java #getLast() @type {(items: Collection) => any} */
export const sequencedLast = (items) => itemAtEnd(items, -1);

/** @java java.util.LinkedHashMap#firstEntry() @type {(map: JMap) => JMapEntry | null} */
export function linkedFirstEntry(map) {
  const [first = null] = map.walk();
  return entrySnapshot(first);
}

/** @java java.util.LinkedHashMap#lastEntry() @type {(map: JMap) => JMapEntry | null} */
export const linkedLastEntry = (map) => entrySnapshot([...map.walk()].pop() ?? null);

/** @type {(items: Collection, index: number) => any} */
function removeAtEnd(items, index) {
  const item = itemAtEnd(writable(items), index);
  items.discard(item);
  return item;
}

/**
 * @java java.util.LinkedHashSet#removeFirst() java.util.SortedSet#removeFirst()
 * @type {(set: JSet) => any}
 */
export const setRemoveFirst = (set) => removeAtEnd(set, 0);

/**
 * @java java.util.LinkedHashSet#removeLast() java.util.SortedSet#removeLast()
 * @type {(set: JSet) => any}
 */
export const setRemoveLast = (set) => removeAtEnd(set, -1);

/** @java java.util.LinkedHashMap#pollFirstEntry() @type {(map: JMap) => JMapEntry | null} */
export function linkedPollFirst(map) {
  const entry = linkedFirstEntry(map);
  if (entry) mapRemove(map, entry.key);
  return entry;
}

/** @java java.util.SortedMap#reversed() @type {(map: JTreeMap) => JTreeMap} */
export const treeMapReversed = (map) => treeDescendingMap(map);

/** @java java.util.SortedSet#reversed() @type {(set: JTreeSet) => JTreeSet} */
export const treeSetReversed = (set) => treeDescendingSet(set);

/** A list seen from its end. */
class JReversedList extends JList {
  /** @param {JList} list */
  constructor(list) {
    super();
    this.list = list;
    this.frozen = list.frozen;
  }

  size() {
    return this.list.size();
  }

  version() {
    return this.list.version();
  }

  /** @param {number} index */
  itemAt(index) {
    return this.list.itemAt(this.size() - 1 - index);
  }

  /** @param {number} index @param {any} value */
  setAt(index, value) {
    this.list.setAt(this.size() - 1 - index, value);
  }

  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    this.list.replaceRange(this.size() - to, this.size() - from, [...values].reverse());
  }
}

/** @java java.util.List#reversed() @type {(list: JList) => JList} */
export const listReversed = (list) => new JReversedList(list);
