import { JCollection, checkVersion } from "./Collection.js";
import { listIndexOf } from "./List.js";
import { JListIterator } from "./ListIterator.js";
import { unmodifiableList } from "./SubList.js";

/** A collection kept in an array: the base of lists, deques and priority queues. */
export class JSequence extends JCollection {
  /** @param {any[]} [items] used as they are, not copied */
  constructor(items = []) {
    super();
    this.items = items;
    this.changes = 0;
  }

  size() {
    return this.items.length;
  }

  /** Changes whenever items come or go, so that iterators can fail fast. */
  version() {
    return this.changes;
  }

  /** @param {number} index not checked */
  itemAt(index) {
    return this.items[index];
  }

  /** @param {number} index not checked @param {any} value */
  setAt(index, value) {
    this.items[index] = value;
  }

  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    this.changes++;
    // Spreading a long array into arguments would overflow the stack.
    if (values.length < 2) this.items.splice(from, to - from, ...values);
    else this.items = this.items.slice(0, from).concat(values, this.items.slice(to));
  }

  /** @param {any} value */
  include(value) {
    this.replaceRange(this.size(), this.size(), [value]);
    return true;
  }

  /** @param {any} value */
  holds(value) {
    return listIndexOf(this, value) >= 0;
  }

  /** @param {any} value */
  discard(value) {
    const index = listIndexOf(this, value);
    if (index >= 0) this.replaceRange(index, index + 1, []);
    return index >= 0;
  }

  /** @param {(item: any) => boolean} test */
  discardIf(test) {
    const kept = [...this].filter((item) => !test(item));
    if (kept.length < this.size()) this.replaceRange(0, this.size(), kept);
  }

  discardAll() {
    this.replaceRange(0, this.size(), []);
  }

  /** @returns {JSequence} */
  readOnlyView() {
    return unmodifiableList(this);
  }

  /** @java java.lang.Iterable#iterator() @returns {JListIterator} */
  newIterator() {
    return new JListIterator(this, 0);
  }

  /** @returns {Generator<any>} */
  *[Symbol.iterator]() {
    const version = this.version();
    for (let i = 0; i !== this.size(); i++) {
      checkVersion(this, version);
      yield this.itemAt(i);
    }
  }
}
