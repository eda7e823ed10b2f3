import { compareOf, equalsOf, hashOf, nonNull } from "../lang/Object.js";
import { JArrayIndexOutOfBoundsException, JIndexOutOfBoundsException } from "../lang/exceptions.js";
import { JArrayList } from "./ArrayList.js";
import { immutable, sought, writable } from "./Collection.js";
import { JSequence } from "./Sequence.js";
/** @import { JThrowable } from "../lang/Throwable.js" */
/** @import { Collection } from "./Collection.js" */
/** @import { Order } from "./Comparator.js" */

/** @java java.util.List */
export class JList extends JSequence {
  /** @param {any} other */
  equals(other) {
    return (
      other instanceof JList &&
      other.size() === this.size() &&
      [...this].every((item, i) => equalsOf(item, other.itemAt(i)))
    );
  }

  hashCode() {
    // Not [...this] with arraysHash, which every list would then bring to the page.
    let hash = 1;
    for (const item of this) hash = (hash * 31 + hashOf(item)) | 0;
    return hash;
  }

  /**
   * Here, because a class with a method of its own costs more on every page.
   * @returns {string | undefined}
   */
  jdkClassName() {
    return this.constructor === JArrayList ? "java.util.ArrayList" : undefined;
  }

  /** Each of the JDK's lists words this differently. @param {number} index @returns {JThrowable} */
  badIndex(index) {
    return new JIndexOutOfBoundsException(outOfBounds(index, this.size()));
  }
}

/** @type {(index: number, length: number) => string} */
export const outOfBounds = (index, length) => `Index ${index} out of bounds for length ${length}`;

/** @type {(list: JList, index: number) => JThrowable} */
export const badListPosition = (list, index) =>
  new JIndexOutOfBoundsException(`Index: ${index}, Size: ${list.size()}`);

/** @type {(list: JList, index: number) => number} */
export function listPosition(list, index) {
  if (index < 0 || index > list.size()) throw badListPosition(list, index);
  return index;
}

/** The list of `List.of` and `Stream.toList`. */
export class JImmutableList extends JList {
  /** @param {any[]} items */
  constructor(items) {
    super(items);
    this.frozen = true;
  }

  /** @param {number} index */
  badIndex(index) {
    const size = this.size();
    return this.nullHostile && (size === 1 || size === 2)
      ? new JIndexOutOfBoundsException(`Index: ${index} Size: ${size}`)
      : new JArrayIndexOutOfBoundsException(outOfBounds(index, size));
  }
}

/** @java #of(Object[]) #copyOf(Collection) @type {(items: Iterable<any>) => JList} */
export const listCopyOf = (items) => immutable(new JImmutableList([...items].map(nonNull)));

/**
 * @java #of() #of(Object) #of(Object,Object) #of(Object,Object,Object)
 * @java #of(Object,Object,Object,Object) #of(Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @java #of(Object,Object,Object,Object,Object,Object,Object,Object,Object,Object)
 * @type {(...items: any[]) => JList}
 */
export const listOf = (...items) => listCopyOf(items);

/**
 * @java #get(int)
 * @java java.util.AbstractList#get(int)
 * @type {(list: JList, index: number) => any}
 */
export function listGet(list, index) {
  if (index < 0 || index >= list.size()) throw list.badIndex(index);
  return list.itemAt(index);
}

/**
 * @java #set(int,Object)
 * @java java.util.AbstractList#set(int,Object)
 * @type {(list: JList, index: number, value: any) => any}
 */
export function listSet(list, index, value) {
  const old = listGet(writable(list), index);
  list.setAt(index, value);
  return old;
}

/**
 * @java #add(int,Object)
 * @java java.util.AbstractList#add(int,Object)
 * @type {(list: JList, index: number, value: any) => void}
 */
export const listInsert = (list, index, value) =>
  writable(list).replaceRange(listPosition(list, index), index, [value]);

/**
 * @java #addAll(int,Collection)
 * @type {(list: JList, index: number, values: Collection) => boolean}
 */
export function listInsertAll(list, index, values) {
  const items = [...values];
  writable(list).replaceRange(listPosition(list, index), index, items);
  return items.length > 0;
}

/**
 * @java #remove(int)
 * @java java.util.AbstractList#remove(int)
 * @type {(list: JList, index: number) => any}
 */
export function listRemoveAt(list, index) {
  const old = listGet(writable(list), index);
  list.replaceRange(index, index + 1, []);
  return old;
}

/** @java #indexOf(Object) @type {(list: JSequence, value: any) => number} */
export function listIndexOf(list, value) {
  sought(list, value);
  for (let i = 0; i < list.size(); i++) if (equalsOf(value, list.itemAt(i))) return i;
  return -1;
}

/** @java #lastIndexOf(Object) @type {(list: JSequence, value: any) => number} */
export function listLastIndexOf(list, value) {
  sought(list, value);
  let i = list.size() - 1;
  while (i >= 0 && !equalsOf(value, list.itemAt(i))) i--;
  return i;
}

/** @java #replaceAll(UnaryOperator) @type {(list: JList, change: (item: any) => any) => void} */
export function listReplaceAll(list, change) {
  [...writable(list)].forEach((item, i) => list.setAt(i, change(item)));
  list.changes++;
}

/**
 * @java #sort(Comparator) java.util.Collections#sort(List) #sort(List,Comparator)
 * @type {(list: JList, order?: Order | null) => void}
 */
export function listSort(list, order) {
  [...writable(list)].sort(order ?? compareOf).forEach((item, i) => list.setAt(i, item));
  list.changes++;
}
