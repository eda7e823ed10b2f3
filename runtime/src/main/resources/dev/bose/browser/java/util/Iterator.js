import {
  JIllegalStateException,
  JNoSuchElementException,
  JUnsupportedOperationException,
} from "../lang/exceptions.js";

/** The iterator of every library collection. */
export class JIterator {
  /**
   * @param {() => boolean} more
   * @param {() => any} advance gives the next item, and throws if there is none
   * @param {() => void} [discard] removes the item last given
   */
  constructor(more, advance, discard) {
    this.more = more;
    this.advance = advance;
    this.discardLast = discard;
    this.removable = false;
  }

  /** @java #hasNext() */
  hasNext() {
    return this.more();
  }

  /** @java #next() */
  next() {
    const item = this.advance();
    this.removable = true;
    return item;
  }

  /** @java #remove() */
  removeCurrent() {
    if (!this.discardLast) throw new JUnsupportedOperationException();
    if (!this.removable) throw new JIllegalStateException();
    this.discardLast();
    this.removable = false;
  }
}

/**
 * An app's iterator need not define `remove`.
 * @java #remove()
 * @type {(iterator: JIterator) => void}
 */
export function iteratorRemove(iterator) {
  if (!iterator.removeCurrent) throw new JUnsupportedOperationException("remove");
  iterator.removeCurrent();
}

/**
 * @java #forEachRemaining(Consumer)
 * @type {(iterator: JIterator, action: (item: any) => void) => void}
 */
export function iteratorForEach(iterator, action) {
  while (iterator.hasNext()) action(iterator.next());
}

/** @java java.util.Iterator @type {(value: any) => boolean} */
export const isIterator = (value) => !!value?.hasNext;

/**
 * A read-only iterator that takes no item before it is asked.
 * @type {(items: Iterable<any>) => JIterator}
 */
export function iteratorOver(items) {
  const source = items[Symbol.iterator]();
  /** @type {IteratorResult<any> | null} */
  let ahead = null;
  const peek = () => (ahead ??= source.next());
  return new JIterator(
    () => !peek().done,
    () => {
      const step = peek();
      if (step.done) throw new JNoSuchElementException();
      ahead = null;
      return step.value;
    },
  );
}
