import { nonNull } from "../../lang/Object.js";
import { collectionWith } from "../Collection.js";
import { JIterator, iteratorOver } from "../Iterator.js";
import { JSequence } from "../Sequence.js";

/**
 * Its iterators walk the items that it had when they were made, as Java allows.
 * @java java.util.concurrent.ConcurrentLinkedQueue #<init>()
 */
export class JConcurrentLinkedQueue extends JSequence {
  jdkClassName() {
    return "java.util.concurrent.ConcurrentLinkedQueue";
  }

  version() {
    return 0;
  }

  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    super.replaceRange(from, to, values.map(nonNull));
  }

  /** @returns {any} */
  newIterator() {
    const copy = iteratorOver(this);
    /** @type {any} */
    let given;
    return new JIterator(
      () => copy.hasNext(),
      () => (given = copy.next()),
      () => {
        const index = this.items.indexOf(given);
        if (index >= 0) this.replaceRange(index, index + 1, []);
      },
    );
  }

  /** @returns {any} */
  [Symbol.iterator]() {
    return [...this.items].values();
  }
}

/** @java #<init>(Collection) @type {(items: Iterable<any>) => JSequence} */
export const concurrentQueueOf = (items) => collectionWith(new JConcurrentLinkedQueue(), items);
