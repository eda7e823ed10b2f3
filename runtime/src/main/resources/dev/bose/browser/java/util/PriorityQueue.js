import { compareOf, nonNull } from "../lang/Object.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { checkVersion } from "./Collection.js";
import { JIterator, iteratorOver } from "./Iterator.js";
import { JSequence } from "./Sequence.js";
import { checkComparable } from "./TreeMap.js";
import { JTreeSet, treeComparator } from "./TreeSet.js";
/** @import { Order } from "./Comparator.js" */

/**
 * A binary heap. Equal items leave, and all items print, in the same order as on the JVM.
 * @java java.util.PriorityQueue #<init>() #<init>(Comparator)
 */
export class JPriorityQueue extends JSequence {
  /** @param {Order | null} [comparator] */
  constructor(comparator = null) {
    super();
    this.comparator = comparator;
    this.order = comparator ?? compareOf;
  }

  /** @param {any} value */
  include(value) {
    // A lone item is never compared, yet must be comparable.
    if (!this.comparator) checkComparable(value);
    this.changes++;
    heapRaise(this, this.items.length, nonNull(value));
    return true;
  }

  /**
   * Removes one item, or replaces all.
   * @param {number} from
   * @param {number} to
   * @param {any[]} values
   */
  replaceRange(from, to, values) {
    this.changes++;
    if (to - from === this.items.length) {
      this.items = values;
      for (let i = (values.length >> 1) - 1; i >= 0; i--) heapLower(this, i, values[i]);
      return;
    }
    const last = this.items.pop();
    if (from < this.items.length && heapLower(this, from, last) === from) {
      heapRaise(this, from, last);
    }
  }

  /** A removal reorders the heap, so this walks a copy. @returns {any} */
  newIterator() {
    const copy = iteratorOver([...this.items]);
    let expected = this.changes;
    /** @type {any} */
    let given;
    return new JIterator(
      () => copy.hasNext(),
      () => {
        checkVersion(this, expected);
        return (given = copy.next());
      },
      () => {
        checkVersion(this, expected);
        const index = this.items.indexOf(given);
        this.replaceRange(index, index + 1, []);
        expected = this.changes;
      },
    );
  }

  jdkClassName() {
    return "java.util.PriorityQueue";
  }
}

/** @type {(heap: JPriorityQueue, hole: number, value: any) => void} */
function heapRaise({ items, order }, hole, value) {
  for (let up; hole > 0 && order(value, items[(up = (hole - 1) >> 1)]) < 0; hole = up) {
    items[hole] = items[up];
  }
  items[hole] = value;
}

/**
 * Gives the index where the value came to rest.
 * @type {(heap: JPriorityQueue, hole: number, value: any) => number}
 */
function heapLower({ items, order }, hole, value) {
  for (let down; (down = 2 * hole + 1) < items.length; hole = down) {
    if (down + 1 < items.length && order(items[down], items[down + 1]) > 0) down++;
    if (order(value, items[down]) <= 0) break;
    items[hole] = items[down];
  }
  items[hole] = value;
  return hole;
}

/**
 * @java #<init>(int) #<init>(int,Comparator)
 * @type {(capacity: number, comparator?: Order | null) => JPriorityQueue}
 */
export function priorityQueueSized(capacity, comparator) {
  if (capacity < 1) throw new JIllegalArgumentException();
  return new JPriorityQueue(comparator);
}

/**
 * @java #<init>(Collection) #<init>(PriorityQueue) #<init>(SortedSet)
 * @type {(items: any) => JPriorityQueue}
 */
export function priorityQueueOf(items) {
  const sorted = items instanceof JTreeSet ? treeComparator(items) : null;
  const queue = new JPriorityQueue(items instanceof JPriorityQueue ? items.comparator : sorted);
  queue.replaceRange(0, 0, [...items].map(nonNull));
  return queue;
}

/** @java #comparator() @type {(queue: JPriorityQueue) => Order | null} */
export const priorityQueueComparator = (queue) => queue.comparator;
