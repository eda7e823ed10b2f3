import { nonNull } from "../lang/Object.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { JTableMap } from "./AbstractMap.js";
import {
  checkVersion,
  collectionContains,
  freeze,
  immutable,
  sought,
  writable,
} from "./Collection.js";
import { JMapEntry, entrySetValue } from "./MapEntry.js";
import { JMapView } from "./MapView.js";
import { JEntrySet, JKeySet } from "./Set.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { JSet } from "./Set.js" */

/** @typedef {(a: any, b: any) => any} BiFunction */

/**
 * The map of `Map.of`. The JVM shuffles its order on each run, so any order will do.
 * @java #ofEntries(Entry[])
 * @type {(entries: Iterable<JMapEntry>) => JMap}
 */
export function mapOfEntries(entries) {
  const map = new JTableMap();
  for (const { key, value } of entries) {
    if (map.findEntry(nonNull(key))) throw new JIllegalArgumentException(`duplicate key: ${key}`);
    map.addEntry(key, nonNull(value));
  }
  map.inserted.forEach(freeze);
  return immutable(map);
}

/**
 * @java #of() #of(Object,Object) #of(Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @type {(...pairs: any[]) => JMap}
 */
export const mapOf = (...pairs) =>
  mapOfEntries(pairs.flatMap((key, i) => (i % 2 ? [] : new JMapEntry(key, pairs[i + 1]))));

/** @java #copyOf(Map) @type {(map: JMap) => JMap} */
export const mapCopyOf = (map) => mapOfEntries(map.walk());

/**
 * @java #get(Object) #getOrDefault(Object,Object)
 * @java java.util.AbstractMap#get(Object)
 * @type {(map: JMap, key: any, fallback?: any) => any}
 */
export function mapGet(map, key, fallback = null) {
  const entry = map.accessEntry(sought(map, key));
  return entry ? entry.value : fallback;
}

/**
 * @java #containsKey(Object)
 * @java java.util.AbstractMap#containsKey(Object)
 * @type {(map: JMap, key: any) => boolean}
 */
export const mapContainsKey = (map, key) => !!map.findEntry(sought(map, key));

/** @java #containsValue(Object) @type {(map: JMap, value: any) => boolean} */
export const mapContainsValue = (map, value) => collectionContains(mapValues(map), value);

/**
 * @java #put(Object,Object)
 * @java java.util.AbstractMap#put(Object,Object)
 * @type {(map: JMap, key: any, value: any) => any}
 */
export function mapPut(map, key, value) {
  const entry = writable(map).accessEntry(key);
  if (entry) return entrySetValue(entry, value);
  map.addEntry(key, value);
  return null;
}

/** Gives the map. @java #putAll(Map) @type {<T extends JMap>(map: T, other: JMap) => T} */
export function mapPutAll(map, other) {
  writable(map).reserve?.(other.size());
  for (const { key, value } of [...other.walk()]) mapPut(map, key, value);
  return map;
}

/** @java #putIfAbsent(Object,Object) @type {(map: JMap, key: any, value: any) => any} */
export const mapPutIfAbsent = (map, key, value) =>
  mapGet(writable(map), key) ?? mapPut(map, key, value);

/**
 * @java #remove(Object)
 * @java java.util.AbstractMap#remove(Object)
 * @type {(map: JMap, key: any) => any}
 */
export function mapRemove(map, key) {
  const entry = writable(map).findEntry(key);
  if (entry) map.dropEntry(entry);
  return entry ? entry.value : null;
}

/** @java #remove(Object,Object) @type {(map: JMap, key: any, value: any) => boolean} */
export const mapRemovePair = (map, key, value) =>
  mapEntrySet(writable(map)).discard(new JMapEntry(key, value));

/** @java #replace(Object,Object) @type {(map: JMap, key: any, value: any) => any} */
export const mapReplace = (map, key, value) =>
  writable(map).findEntry(key) ? mapPut(map, key, value) : null;

/**
 * @java #replace(Object,Object,Object)
 * @type {(map: JMap, key: any, old: any, value: any) => boolean}
 */
export function mapReplacePair(map, key, old, value) {
  const found = new JMapEntry(key, old).equals(writable(map).findEntry(key));
  if (found) mapPut(map, key, value);
  return found;
}

/** @java #compute(Object,BiFunction) @type {(map: JMap, key: any, remap: BiFunction) => any} */
export function mapCompute(map, key, remap) {
  writable(map).growIfFull?.();
  return remapEntry(map, key, remap);
}

/** @type {(map: JMap, key: any, remap: BiFunction) => any} */
function remapEntry(map, key, remap) {
  const entry = map.accessEntry(key);
  const version = map.version();
  const value = remap(key, entry ? entry.value : null);
  checkVersion(map, version);
  if (value === null) {
    if (entry) map.dropEntry(entry);
  } else if (entry) entry.value = value;
  else map.addEntry(key, value, true);
  return value;
}

/**
 * @java #computeIfAbsent(Object,Function)
 * @type {(map: JMap, key: any, create: (key: any) => any) => any}
 */
export function mapComputeIfAbsent(map, key, create) {
  writable(map).growIfFull?.();
  const entry = map.accessEntry(key);
  if (entry && entry.value !== null) return entry.value;
  const version = map.version();
  const value = create(key);
  checkVersion(map, version);
  if (entry) entry.value = value;
  else if (value !== null) map.addEntry(key, value, true);
  return value;
}

/**
 * @java #computeIfPresent(Object,BiFunction)
 * @type {(map: JMap, key: any, remap: BiFunction) => any}
 */
export const mapComputeIfPresent = (map, key, remap) =>
  mapGet(writable(map), key) === null ? null : remapEntry(map, key, remap);

/**
 * @java #merge(Object,Object,BiFunction)
 * @type {(map: JMap, key: any, value: any, join: BiFunction) => any}
 */
export function mapMerge(map, key, value, join) {
  nonNull(value);
  return mapCompute(map, key, (_, old) => (old === null ? value : join(old, value)));
}

/** @java #forEach(BiConsumer) @type {(map: JMap, action: BiFunction) => void} */
export function mapForEach(map, action) {
  const version = map.version();
  for (const { key, value } of map.walkForEach?.() ?? map.walk()) {
    action(key, value);
    checkVersion(map, version);
  }
}

/** @java #replaceAll(BiFunction) @type {(map: JMap, remap: BiFunction) => void} */
export function mapReplaceAll(map, remap) {
  for (const entry of mapEntrySet(writable(map))) entry.value = remap(entry.key, entry.value);
}

/** @java #keySet() @type {(map: JMap) => JSet} */
export const mapKeySet = (map) => map.sortedKeys?.() ?? new JKeySet(map);

/** @java #values() @type {(map: JMap) => JMapView} */
export const mapValues = (map) => new JMapView(map);

/**
 * @java #entrySet()
 * @java java.util.AbstractMap#entrySet()
 * @type {(map: JMap) => JSet}
 */
export const mapEntrySet = (map) => new JEntrySet(map);
