import { stringCompareIgnoringCase } from "../java/lang/String.js";
import { JTableMap, unmodifiableMap } from "../java/util/AbstractMap.js";
import { JArrayDeque } from "../java/util/ArrayDeque.js";
import { JArrayList } from "../java/util/ArrayList.js";
import { JFixedList } from "../java/util/Arrays.js";
import { bitsClone } from "../java/util/BitSet.js";
import { collectionWith } from "../java/util/Collection.js";
import { reverseOrder } from "../java/util/Comparator.js";
import { JEnumMap } from "../java/util/EnumMap.js";
import { JEnumSet } from "../java/util/EnumSet.js";
import { JHashMap } from "../java/util/HashMap.js";
import { JHashSet } from "../java/util/HashSet.js";
import { JLinkedHashMap } from "../java/util/LinkedHashMap.js";
import { JLinkedHashSet } from "../java/util/LinkedHashSet.js";
import { JLinkedList } from "../java/util/LinkedList.js";
import { JImmutableList } from "../java/util/List.js";
import { JMapEntry } from "../java/util/MapEntry.js";
import { JPriorityQueue } from "../java/util/PriorityQueue.js";
import { JSet } from "../java/util/Set.js";
import { JStack } from "../java/util/Stack.js";
import { JTreeMap } from "../java/util/TreeMap.js";
import { JTreeSet } from "../java/util/TreeSet.js";
import { JVector } from "../java/util/Vector.js";
import { JConcurrentHashMap, concurrentKeySet } from "../java/util/concurrent/ConcurrentHashMap.js";
import { JConcurrentLinkedQueue } from "../java/util/concurrent/ConcurrentLinkedQueue.js";
import { JCopyOnWriteArrayList } from "../java/util/concurrent/CopyOnWriteArrayList.js";

/**
 * Takes the elements, or the keys and values in turn.
 * @typedef {(...items: any[]) => unknown} Reviver
 */

/** @type {Reviver} */
export const arrayListFromState = (...items) => new JArrayList(items);

/** @type {Reviver} */
export const readOnlyListFromState = (...items) => new JImmutableList(items);

/** @type {Reviver} */
export const fixedListFromState = (...items) => new JFixedList(items);

/** @type {Reviver} */
export const linkedListFromState = (...items) => new JLinkedList(items);

/** @type {Reviver} */
export const stackFromState = (...items) => new JStack(items);

/** @type {Reviver} */
export const arrayDequeFromState = (...items) => new JArrayDeque(items);

/** The items come in the heap's order, so adding them moves none. @type {Reviver} */
export const priorityQueueFromState = (...items) => collectionWith(new JPriorityQueue(), items);

/** @type {Reviver} */
export const reversedPriorityQueueFromState = (...items) =>
  collectionWith(new JPriorityQueue(reverseOrder()), items);

/** @type {Reviver} */
export const hashSetFromState = (...items) => collectionWith(new JHashSet(), items);

/** @type {Reviver} */
export const linkedHashSetFromState = (...items) => collectionWith(new JLinkedHashSet(), items);

/** @type {Reviver} */
export const readOnlySetFromState = (...items) =>
  new JSet(readOnlyMapFromState(...items.flatMap((item) => [item, null])));

/** @type {Reviver} */
export const enumSetFromState = (...items) => collectionWith(new JEnumSet(), items);

/** @type {Reviver} */
export const treeSetFromState = (...items) => collectionWith(new JTreeSet(), items);

/** @type {Reviver} */
export const reversedTreeSetFromState = (...items) =>
  collectionWith(new JTreeSet(reverseOrder()), items);

/** @type {(map: any, items: any[]) => any} */
function mapWithItems(map, items) {
  for (let i = 0; i < items.length; i += 2) map.addEntry(items[i], items[i + 1]);
  return map;
}

/** @type {Reviver} */
export const hashMapFromState = (...items) => mapWithItems(new JHashMap(), items);

/** @type {Reviver} */
export const linkedHashMapFromState = (...items) => mapWithItems(new JLinkedHashMap(), items);

/** @type {(...items: any[]) => any} */
export const readOnlyMapFromState = (...items) =>
  unmodifiableMap(mapWithItems(new JTableMap(), items));

/** @type {Reviver} */
export const enumMapFromState = (...items) => mapWithItems(new JEnumMap(), items);

/** @type {Reviver} */
export const treeMapFromState = (...items) => mapWithItems(new JTreeMap(), items);

/** @type {Reviver} */
export const reversedTreeMapFromState = (...items) =>
  mapWithItems(new JTreeMap(reverseOrder()), items);

/** @type {Reviver} */
export const entryFromState = (key, value) => new JMapEntry(key, value);

/** @type {Reviver} */
export const caselessTreeSetFromState = (...items) =>
  collectionWith(new JTreeSet(stringCompareIgnoringCase), items);

/** @type {Reviver} */
export const caselessTreeMapFromState = (...items) =>
  mapWithItems(new JTreeMap(stringCompareIgnoringCase), items);

/** @type {Reviver} */
export const vectorFromState = (...items) => new JVector(items);

/** @type {Reviver} */
export const copyOnWriteListFromState = (...items) => new JCopyOnWriteArrayList(items);

/** @type {Reviver} */
export const concurrentQueueFromState = (...items) => new JConcurrentLinkedQueue(items);

/** @type {Reviver} */
export const concurrentMapFromState = (...items) => mapWithItems(new JConcurrentHashMap(), items);

/** @type {Reviver} */
export const concurrentSetFromState = (...items) => collectionWith(concurrentKeySet(), items);

/** @type {Reviver} */
export const bitSetFromState = (...bits) => bitsClone({ bits });
