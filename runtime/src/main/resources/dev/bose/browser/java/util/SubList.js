import { JIllegalArgumentException, JIndexOutOfBoundsException } from "../lang/exceptions.js";
import { checkVersion } from "./Collection.js";
import { JList } from "./List.js";
/** @import { JSequence } from "./Sequence.js" */

/** A window on a list, which is invalid once the list grows or shrinks by other means. */
class JSubList extends JList {
  /** @param {JList} list @param {number} offset @param {number} count */
  constructor(list, offset, count) {
    super();
    this.list = list;
    this.offset = offset;
    this.count = count;
    this.expected = list.version();
    this.frozen = list.frozen;
    this.nullHostile = list.nullHostile;
  }

  size() {
    checkVersion(this.list, this.expected);
    return this.count;
  }

  version() {
    return this.list.version();
  }

  /** @param {number} index */
  itemAt(index) {
    return this.list.itemAt(this.offset + index);
  }

  /** @param {number} index @param {any} value */
  setAt(index, value) {
    this.list.setAt(this.offset + index, value);
  }

  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    this.list.replaceRange(this.offset + from, this.offset + to, values);
    this.count += values.length - (to - from);
    this.expected = this.list.version();
  }
}

/**
 * @java java.util.List#subList(int,int)
 * @type {(list: JList, from: number, to: number) => JList}
 */
export function subList(list, from, to) {
  if (from < 0) throw new JIndexOutOfBoundsException(`fromIndex = ${from}`);
  if (to > list.size()) throw new JIndexOutOfBoundsException(`toIndex = ${to}`);
  if (from > to) throw new JIllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  return new JSubList(list, from, to - from);
}

/** A view that follows a sequence and cannot change it. */
class JUnmodifiableList extends JList {
  /** @param {JSequence} list */
  constructor(list) {
    super();
    this.list = list;
    this.frozen = true;
    this.nullHostile = list.nullHostile;
  }

  size() {
    return this.list.size();
  }

  version() {
    return this.list.version();
  }

  /** @param {number} index */
  itemAt(index) {
    return this.list.itemAt(index);
  }

  /** @param {number} index */
  badIndex(index) {
    return /** @type {JList} */ (this.list).badIndex(index);
  }

  [Symbol.iterator]() {
    return this.list[Symbol.iterator]();
  }
}

/** @java java.util.Collections#unmodifiableList(List) @type {(list: JSequence) => JList} */
export const unmodifiableList = (list) => new JUnmodifiableList(list);
