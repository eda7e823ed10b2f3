import { JIllegalStateException, JNoSuchElementException } from "../lang/exceptions.js";
import { checkVersion, writable } from "./Collection.js";
import { listPosition } from "./List.js";
/** @import { JList } from "./List.js" */
/** @import { JSequence } from "./Sequence.js" */

/** A position between two items of a sequence. */
export class JListIterator {
  /** @param {JSequence} list @param {number} position */
  constructor(list, position) {
    this.list = list;
    this.position = position;
    /** The index of the item last given, or -1 once the list was edited through this iterator. */
    this.given = -1;
    this.expected = list.version();
  }

  hasNext() {
    return this.position !== this.list.size();
  }

  next() {
    const item = this.visit(this.position);
    this.position++;
    return item;
  }

  removeCurrent() {
    this.list.replaceRange(this.editableIndex(), this.given + 1, []);
    this.settleAt(this.given);
  }

  /** @param {number} index */
  visit(index) {
    checkVersion(this.list, this.expected);
    if (index < 0 || index >= this.list.size()) throw new JNoSuchElementException();
    this.given = index;
    return this.list.itemAt(index);
  }

  editableIndex() {
    writable(this.list);
    if (this.given < 0) throw new JIllegalStateException();
    checkVersion(this.list, this.expected);
    return this.given;
  }

  /** @param {number} position */
  settleAt(position) {
    this.position = position;
    this.given = -1;
    this.expected = this.list.version();
  }
}

/**
 * @java java.util.List#listIterator() #listIterator(int)
 * @type {(list: JList & { snapshot?(): JList }, index?: number) => JListIterator}
 */
export const listIterator = (list, index = 0) =>
  new JListIterator(list.snapshot?.() ?? list, listPosition(list, index));

/** @java #hasPrevious() @type {(iterator: JListIterator) => boolean} */
export const listIteratorHasPrevious = (iterator) => iterator.position > 0;

/** @java #previous() @type {(iterator: JListIterator) => any} */
export function listIteratorPrevious(iterator) {
  const item = iterator.visit(iterator.position - 1);
  iterator.position--;
  return item;
}

/** @java #nextIndex() @type {(iterator: JListIterator) => number} */
export const listIteratorNextIndex = (iterator) => iterator.position;

/** @java #previousIndex() @type {(iterator: JListIterator) => number} */
export const listIteratorPreviousIndex = (iterator) => iterator.position - 1;

/** @java #set(Object) @type {(iterator: JListIterator, value: any) => void} */
export const listIteratorSet = (iterator, value) =>
  iterator.list.setAt(iterator.editableIndex(), value);

/** @java #add(Object) @type {(iterator: JListIterator, value: any) => void} */
export function listIteratorAdd(iterator, value) {
  checkVersion(writable(iterator.list), iterator.expected);
  iterator.list.replaceRange(iterator.position, iterator.position, [value]);
  iterator.settleAt(iterator.position + 1);
}
