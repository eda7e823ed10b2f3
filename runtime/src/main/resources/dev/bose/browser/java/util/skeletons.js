import { stepThrough } from "../lang-support/objects.js";
import { equalsOf } from "../lang/Object.js";
import { JUnsupportedOperationException } from "../lang/exceptions.js";
import { JAbstractMap, JTableMap, unmodifiableMap } from "./AbstractMap.js";
import { collectionClear } from "./Collection.js";
import { emptyIterator, emptySet } from "./Collections.js";
import { iteratorRemove } from "./Iterator.js";
import { JList } from "./List.js";
import { JMapEntry } from "./MapEntry.js";
import { JSet } from "./Set.js";

// The JDK's skeletons, which an application's collection fills in. The tagged methods are those that
// it may override; the library's primitives are built on them. Each of these members is also bound
// to a function, because the JDK's own subclasses have no such methods.

/** @returns {never} */
function notSupported() {
  throw new JUnsupportedOperationException();
}

/** @java java.util.AbstractList #<init>() */
export class JSkeletonList extends JList {
  /** @java java.util.AbstractList#size() @abstract */
  size() {
    return 0;
  }

  /** @java java.util.AbstractList#get(int) @abstract @type {(index: number) => any} */
  ownGet() {}

  /** @java java.util.AbstractList#set(int,Object) @type {(index: number, value: any) => any} */
  ownSet() {
    notSupported();
  }

  /** @java java.util.AbstractList#add(int,Object) @type {(index: number, value: any) => void} */
  ownInsert() {
    notSupported();
  }

  /** @java java.util.AbstractList#remove(int) @type {(index: number) => any} */
  ownRemove() {
    notSupported();
  }

  /** @java java.util.AbstractList#add(Object) @param {any} value */
  include(value) {
    this.ownInsert(this.size(), value);
    return true;
  }

  version() {
    return 0;
  }

  /** @param {number} index */
  itemAt(index) {
    return this.ownGet(index);
  }

  /** @param {number} index @param {any} value */
  setAt(index, value) {
    this.ownSet(index, value);
  }

  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    for (let i = from; i < to; i++) this.ownRemove(from);
    values.forEach((value, i) => this.ownInsert(from + i, value));
  }

  /** @param {(item: any) => boolean} test */
  discardIf(test) {
    for (let i = 0; i < this.size(); i++) if (test(this.ownGet(i))) this.ownRemove(i--);
  }

  /** The subclass words the failure. @param {number} index */
  badIndex(index) {
    this.ownGet(index);
    return super.badIndex(index);
  }
}

/** Shows a set as the map that views and `equals` expect it to have. */
class JSetAsStore extends JAbstractMap {
  /** @param {JSkeletonSet} set */
  constructor(set) {
    super();
    this.set = set;
  }

  size() {
    return this.set.size();
  }

  /** @param {any} key */
  findEntry(key) {
    return this.set.entryWith(key);
  }

  *walk() {
    for (const item of this.set) yield new JMapEntry(item, null);
  }
}

/** @java java.util.AbstractSet #<init>() */
export class JSkeletonSet extends JSet {
  constructor() {
    super(new JTableMap());
  }

  /** @java java.util.AbstractSet#size() java.util.AbstractCollection#size() @abstract */
  size() {
    return 0;
  }

  /** @java java.util.AbstractSet#iterator() @abstract */
  newIterator() {
    return emptyIterator();
  }

  /**
   * @java java.util.AbstractSet#add(Object) java.util.AbstractCollection#add(Object)
   * @type {(value: any) => boolean}
   */
  include() {
    return notSupported();
  }

  /**
   * @java java.util.AbstractSet#contains(Object) java.util.AbstractCollection#contains(Object)
   * @param {any} value
   */
  holds(value) {
    return [...this].some((item) => equalsOf(value, item));
  }

  /**
   * @java java.util.AbstractSet#remove(Object) java.util.AbstractCollection#remove(Object)
   * @param {any} value
   */
  discard(value) {
    for (const items = this.newIterator(); items.hasNext();) {
      if (equalsOf(value, items.next())) {
        iteratorRemove(items);
        return true;
      }
    }
    return false;
  }

  /** @java java.util.AbstractSet#clear() java.util.AbstractCollection#clear() */
  discardAll() {
    this.discardIf(() => true);
  }

  /** @param {(item: any) => boolean} test */
  discardIf(test) {
    for (const items = this.newIterator(); items.hasNext();) {
      if (test(items.next())) iteratorRemove(items);
    }
  }

  /** @param {any} value */
  entryWith(value) {
    return this.holds(value) ? new JMapEntry(value, null) : undefined;
  }

  /** @returns {JSet} */
  readOnlyView() {
    return new JSet(unmodifiableMap(/** @type {any} */ (new JSetAsStore(this))));
  }

  /** @returns {Generator<any>} */
  [Symbol.iterator]() {
    return stepThrough(this.newIterator());
  }
}

/** @java java.util.AbstractMap #<init>() */
export class JSkeletonMap extends JAbstractMap {
  /** @java java.util.AbstractMap#entrySet() @abstract */
  ownEntries() {
    return emptySet();
  }

  /** @java java.util.AbstractMap#size() */
  size() {
    return this.ownEntries().size();
  }

  /** @java java.util.AbstractMap#containsKey(Object) @param {any} key */
  ownHas(key) {
    return this.walk().some((entry) => equalsOf(key, entry.key));
  }

  /** @java java.util.AbstractMap#get(Object) @param {any} key */
  ownGet(key) {
    return this.walk().find((entry) => equalsOf(key, entry.key))?.value ?? null;
  }

  /** @java java.util.AbstractMap#put(Object,Object) @type {(key: any, value: any) => any} */
  ownPut() {
    notSupported();
  }

  /** @java java.util.AbstractMap#remove(Object) @param {any} key */
  ownRemove(key) {
    for (const entries = this.ownEntries().newIterator(); entries.hasNext();) {
      const { key: other, value } = entries.next();
      if (equalsOf(key, other)) {
        iteratorRemove(entries);
        return value;
      }
    }
    return null;
  }

  /** @java java.util.AbstractMap#clear() */
  discardAll() {
    collectionClear(this.ownEntries());
  }

  /** An entry whose value is written with `put`. @param {any} key */
  findEntry(key) {
    const value = this.ownGet(key);
    if (value === null && !this.ownHas(key)) return undefined;
    return Object.defineProperty(new JMapEntry(key, value), "value", {
      get: () => value,
      set: (next) => {
        this.ownPut(key, next);
      },
    });
  }

  /** @param {any} key @param {any} value */
  addEntry(key, value) {
    this.ownPut(key, value);
  }

  /** @param {JMapEntry} entry */
  dropEntry(entry) {
    this.ownRemove(entry.key);
  }

  /** @returns {JMapEntry[]} */
  walk() {
    return [...this.ownEntries()];
  }
}
