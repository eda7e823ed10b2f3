import { nonNull } from "../lang/Object.js";
import {
  JConcurrentModificationException,
  JUnsupportedOperationException,
} from "../lang/exceptions.js";
import { JSet } from "./Set.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { JMapView } from "./MapView.js" */
/** @import { JSequence } from "./Sequence.js" */

// Java's methods are free functions over the few primitives that these classes share. An app's
// subclass therefore cannot override one, and a page carries only those that it calls.

/**
 * @java java.util.Collection
 * @abstract
 */
export class JCollection {
  constructor() {
    /** Whether every mutator throws, even one that would change nothing. */
    this.frozen = false;
    /** Whether even asking about null throws, as with `List.of`. */
    this.nullHostile = false;
  }

  toString() {
    const items = itemsOf(this).map((item) => (item === this ? "(this Collection)" : "" + item));
    return `[${items.join(", ")}]`;
  }
}

/** @typedef {JSequence | JMapView} Collection */

/** @type {(iterable: any) => any[]} */
export const itemsOf = (iterable) => [...iterable];

/** @type {<T extends { frozen: boolean }>(target: T) => T} */
export function writable(target) {
  if (target.frozen) throw new JUnsupportedOperationException();
  return target;
}

/**
 * Makes a collection, map or entry read-only.
 * @type {<T extends { frozen: boolean }>(target: T) => T}
 */
export function freeze(target) {
  target.frozen = true;
  return target;
}

/**
 * Makes a collection or map behave as those of `List.of`, `Set.of` and `Map.of`.
 * @type {<T extends { frozen: boolean, nullHostile: boolean }>(target: T) => T}
 */
export function immutable(target) {
  target.nullHostile = true;
  return freeze(target);
}

/**
 * The value to look for, if the target may be asked.
 * @type {(target: { nullHostile: boolean }, value: any) => any}
 */
export const sought = (target, value) => (target.nullHostile ? nonNull(value) : value);

/** @type {(target: { version(): number }, expected: number) => void} */
export function checkVersion(target, expected) {
  if (target.version() !== expected) throw new JConcurrentModificationException();
}

/**
 * @java #size() java.util.Map#size()
 * @java java.util.AbstractList#size() java.util.AbstractSet#size() java.util.AbstractMap#size()
 * @java java.util.AbstractCollection#size()
 * @type {(target: Collection | JMap) => number}
 */
export const collectionSize = (target) => target.size();

/**
 * @java #isEmpty() java.util.Map#isEmpty() java.util.Stack#empty()
 * @type {(target: Collection | JMap) => boolean}
 */
export const collectionIsEmpty = (target) => !target.size();

/**
 * @java #contains(Object)
 * @java java.util.AbstractSet#contains(Object) java.util.AbstractCollection#contains(Object)
 * @type {(target: Collection, value: any) => boolean}
 */
export const collectionContains = (target, value) => target.holds(sought(target, value));

/** @java #containsAll(Collection) @type {(target: Collection, other: Collection) => boolean} */
export const collectionContainsAll = (target, other) =>
  itemsOf(other).every((item) => collectionContains(target, item));

/**
 * @java #add(Object) java.util.Queue#offer(Object)
 * @java java.util.AbstractList#add(Object) java.util.AbstractSet#add(Object)
 * @java java.util.AbstractCollection#add(Object)
 * @type {(target: Collection, value: any) => boolean}
 */
export const collectionAdd = (target, value) => writable(target).include(value);

/**
 * @java #addAll(Collection) java.util.Collections#addAll(Collection,Object[])
 * @type {(target: Collection, values: Iterable<any>) => boolean}
 */
export function collectionAddAll(target, values) {
  const before = writable(target).size();
  for (const value of [...values]) target.include(value);
  return target.size() !== before;
}

/**
 * The target, with the values added.
 * @type {<T extends Collection>(target: T, values: Iterable<any>) => T}
 */
export function collectionWith(target, values) {
  for (const value of values) target.include(value);
  return target;
}

/**
 * @java #remove(Object) java.util.Deque#removeFirstOccurrence(Object)
 * @java java.util.AbstractSet#remove(Object) java.util.AbstractCollection#remove(Object)
 * @type {(target: Collection, value: any) => boolean}
 */
export const collectionRemove = (target, value) => writable(target).discard(value);

/**
 * @java #removeIf(Predicate)
 * @type {(target: Collection, test: (item: any) => boolean) => boolean}
 */
export function collectionRemoveIf(target, test) {
  const before = writable(target).size();
  target.discardIf(nonNull(test));
  return target.size() !== before;
}

/** @java #removeAll(Collection) @type {(target: Collection, other: Collection) => boolean} */
export function collectionRemoveAll(target, other) {
  // Whose equality decides is visible with a comparator: a set larger than `other` uses its own.
  if (writable(target) instanceof JSet && target.size() > other.size()) {
    return itemsOf(other).filter((item) => target.discard(item)).length > 0;
  }
  nonNull(other);
  return collectionRemoveIf(target, (item) => collectionContains(other, item));
}

/** @java #retainAll(Collection) @type {(target: Collection, other: Collection) => boolean} */
export function collectionRetainAll(target, other) {
  nonNull(other);
  return collectionRemoveIf(target, (item) => !collectionContains(other, item));
}

/**
 * @java #clear() java.util.Map#clear()
 * @java java.util.AbstractSet#clear() java.util.AbstractMap#clear()
 * @java java.util.AbstractCollection#clear()
 * @type {(target: Collection | JMap) => void}
 */
export const collectionClear = (target) => writable(target).discardAll();

/** @java #toArray() @type {(target: Collection) => any[]} */
export const collectionToArray = (target) => [...target];

/** @java #toArray(Object[]) @type {(target: Collection, array: any[]) => any[]} */
export function collectionIntoArray(target, array) {
  const items = [...target];
  if (array.length < items.length) return items;
  items.forEach((item, i) => (array[i] = item));
  if (array.length > items.length) array[items.length] = null;
  return array;
}

/**
 * @java #toArray(IntFunction)
 * @type {(target: Collection, create: (size: number) => any[]) => any[]}
 */
export const collectionToNewArray = (target, create) => collectionIntoArray(target, create(0));

/**
 * @java java.lang.Iterable#forEach(Consumer)
 * @type {(items: any, action: (item: any) => void) => void}
 */
export function iterableForEach(items, action) {
  nonNull(action);
  // Unlike a loop, forEach notices a change made on the last item, and stops at the first.
  const version = items instanceof JCollection ? /** @type {Collection} */ (items).version() : null;
  for (const item of items) {
    action(item);
    if (version !== null) checkVersion(items, version);
  }
}

/** @java java.lang.Iterable @type {(value: any) => boolean} */
export const isIterable = (value) => !!value?.newIterator;
