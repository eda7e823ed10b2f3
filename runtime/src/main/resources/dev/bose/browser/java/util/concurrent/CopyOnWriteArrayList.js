import { JArrayIndexOutOfBoundsException } from "../../lang/exceptions.js";
import { JImmutableList, JList, outOfBounds } from "../List.js";

/**
 * Its iterators walk the items that it had when they were made.
 * @java java.util.concurrent.CopyOnWriteArrayList #<init>()
 */
export class JCopyOnWriteArrayList extends JList {
  jdkClassName() {
    return "java.util.concurrent.CopyOnWriteArrayList";
  }

  version() {
    return 0;
  }

  /** @param {number} index */
  badIndex(index) {
    return new JArrayIndexOutOfBoundsException(outOfBounds(index, this.size()));
  }

  /** What a `ListIterator` walks. */
  snapshot() {
    return new JImmutableList([...this.items]);
  }

  newIterator() {
    return this.snapshot().newIterator();
  }

  [Symbol.iterator]() {
    return this.snapshot()[Symbol.iterator]();
  }
}

/** @java #<init>(Collection) #<init>(Object[]) @type {(items: Iterable<any>) => JList} */
export const copyOnWriteListOf = (items) => new JCopyOnWriteArrayList([...items]);

/** @java #addIfAbsent(Object) @type {(list: JList, value: any) => boolean} */
export const listAddIfAbsent = (list, value) => !list.holds(value) && list.include(value);
