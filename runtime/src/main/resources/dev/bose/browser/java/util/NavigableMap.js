import { JIllegalArgumentException, JNoSuchElementException } from "../lang/exceptions.js";
import { writable } from "./Collection.js";
import { reverseOrder } from "./Comparator.js";
import { frozenEntry } from "./MapEntry.js";
import { JTreeMap, treeCovers, treeRange, treeRank } from "./TreeMap.js";
import { JTreeKeySet } from "./TreeSet.js";
/** @import { Order } from "./Comparator.js" */
/** @import { JMapEntry } from "./MapEntry.js" */
/** @import { Bound } from "./TreeMap.js" */
/** @import { JTreeSet } from "./TreeSet.js" */

/** @type {(map: JTreeMap, last: boolean) => JMapEntry | null} */
function treeEnd(map, last) {
  const [from, to] = treeRange(map);
  return from < to ? map.shared.sorted[last === map.descending ? from : to - 1] : null;
}

/** @type {(map: JTreeMap, key: any, after: boolean, inclusive: boolean) => JMapEntry | null} */
function treeNeighbour(map, key, after, inclusive) {
  const [from, to] = treeRange(map);
  if (from === to) return null;
  const index =
    after === map.descending
      ? Math.min(to, treeRank(map, key, inclusive)) - 1
      : Math.max(from, treeRank(map, key, !inclusive));
  return index >= from && index < to ? map.shared.sorted[index] : null;
}

/** @type {(entry: JMapEntry | null) => JMapEntry | null} */
export const entrySnapshot = (entry) => entry && frozenEntry(entry.key, entry.value);

/** @type {(entry: JMapEntry | null) => any} */
export const keyOrNull = (entry) => entry && entry.key;

/** @type {(map: JTreeMap, last: boolean) => any} */
function treeEndKey(map, last) {
  const entry = treeEnd(map, last);
  if (!entry) throw new JNoSuchElementException();
  return entry.key;
}

/** @type {(map: JTreeMap, last: boolean) => JMapEntry | null} */
function treePoll(map, last) {
  const entry = treeEnd(writable(map), last);
  if (entry) map.dropEntry(entry);
  return entrySnapshot(entry);
}

/** @type {(map: JTreeMap, start: Bound, end: Bound) => JTreeMap} */
function treeView(map, start, end) {
  for (const bound of [start, end]) {
    if (bound && !treeCovers(map, bound.key, !bound.inclusive)) {
      throw new JIllegalArgumentException(`${bound === start ? "from" : "to"}Key out of range`);
    }
    if (bound) map.order(bound.key, bound.key);
  }
  const [low, high] = map.descending ? [end, start] : [start, end];
  if (low && high && map.order(low.key, high.key) > 0) {
    throw new JIllegalArgumentException("fromKey > toKey");
  }
  return Object.assign(new JTreeMap(), map, { low: low ?? map.low, high: high ?? map.high });
}

/** @java java.util.SortedMap#comparator() @type {(map: JTreeMap) => Order | null} */
export const treeMapComparator = (map) =>
  map.descending ? reverseOrder(map.comparator) : map.comparator;

/** @java java.util.SortedMap#firstKey() @type {(map: JTreeMap) => any} */
export const treeFirstKey = (map) => treeEndKey(map, false);

/** @java java.util.SortedMap#lastKey() @type {(map: JTreeMap) => any} */
export const treeLastKey = (map) => treeEndKey(map, true);

/** @java #firstEntry() @type {(map: JTreeMap) => JMapEntry | null} */
export const treeFirstEntry = (map) => entrySnapshot(treeEnd(map, false));

/** @java #lastEntry() @type {(map: JTreeMap) => JMapEntry | null} */
export const treeLastEntry = (map) => entrySnapshot(treeEnd(map, true));

/** @java #pollFirstEntry() @type {(map: JTreeMap) => JMapEntry | null} */
export const treePollFirst = (map) => treePoll(map, false);

/** @java #pollLastEntry() @type {(map: JTreeMap) => JMapEntry | null} */
export const treePollLast = (map) => treePoll(map, true);

/** @java #lowerEntry(Object) @type {(map: JTreeMap, key: any) => JMapEntry | null} */
export const treeLowerEntry = (map, key) => entrySnapshot(treeNeighbour(map, key, false, false));

/** @java #floorEntry(Object) @type {(map: JTreeMap, key: any) => JMapEntry | null} */
export const treeFloorEntry = (map, key) => entrySnapshot(treeNeighbour(map, key, false, true));

/** @java #ceilingEntry(Object) @type {(map: JTreeMap, key: any) => JMapEntry | null} */
export const treeCeilingEntry = (map, key) => entrySnapshot(treeNeighbour(map, key, true, true));

/** @java #higherEntry(Object) @type {(map: JTreeMap, key: any) => JMapEntry | null} */
export const treeHigherEntry = (map, key) => entrySnapshot(treeNeighbour(map, key, true, false));

/** @java #lowerKey(Object) @type {(map: JTreeMap, key: any) => any} */
export const treeLowerKey = (map, key) => keyOrNull(treeNeighbour(map, key, false, false));

/** @java #floorKey(Object) @type {(map: JTreeMap, key: any) => any} */
export const treeFloorKey = (map, key) => keyOrNull(treeNeighbour(map, key, false, true));

/** @java #ceilingKey(Object) @type {(map: JTreeMap, key: any) => any} */
export const treeCeilingKey = (map, key) => keyOrNull(treeNeighbour(map, key, true, true));

/** @java #higherKey(Object) @type {(map: JTreeMap, key: any) => any} */
export const treeHigherKey = (map, key) => keyOrNull(treeNeighbour(map, key, true, false));

/**
 * @java #headMap(Object,boolean) java.util.SortedMap#headMap(Object)
 * @type {(map: JTreeMap, key: any, inclusive?: boolean) => JTreeMap}
 */
export const treeHeadMap = (map, key, inclusive = false) => treeView(map, null, { key, inclusive });

/**
 * @java #tailMap(Object,boolean) java.util.SortedMap#tailMap(Object)
 * @type {(map: JTreeMap, key: any, inclusive?: boolean) => JTreeMap}
 */
export const treeTailMap = (map, key, inclusive = true) => treeView(map, { key, inclusive }, null);

/**
 * @java #subMap(Object,boolean,Object,boolean)
 * @type {(map: JTreeMap, from: any, withFrom: boolean, to: any, withTo: boolean) => JTreeMap}
 */
export const treeBetween = (map, from, withFrom, to, withTo) =>
  treeView(map, { key: from, inclusive: withFrom }, { key: to, inclusive: withTo });

/**
 * @java java.util.SortedMap#subMap(Object,Object)
 * @type {(map: JTreeMap, from: any, to: any) => JTreeMap}
 */
export const treeSubMap = (map, from, to) => treeBetween(map, from, true, to, false);

/** @java #descendingMap() @type {(map: JTreeMap) => JTreeMap} */
export const treeDescendingMap = (map) =>
  Object.assign(new JTreeMap(), map, { descending: !map.descending });

/** @java #navigableKeySet() @type {(map: JTreeMap) => JTreeSet} */
export const treeKeySet = (map) => new JTreeKeySet(null, map);

/** @java #descendingKeySet() @type {(map: JTreeMap) => JTreeSet} */
export const treeDescendingKeySet = (map) => treeKeySet(treeDescendingMap(map));
