import { equalsOf } from "../lang/Object.js";
import { JUnsupportedOperationException } from "../lang/exceptions.js";
import { unmodifiableMap } from "./AbstractMap.js";
import { JCollection, checkVersion } from "./Collection.js";
import { JIterator, iteratorOver } from "./Iterator.js";
/** @import { JMap } from "./AbstractMap.js" */
/** @import { JMapEntry } from "./MapEntry.js" */

/** A collection kept in a map. By itself it is the map's values; subclasses show other parts. */
export class JMapView extends JCollection {
  /** @param {JMap} store */
  constructor(store) {
    super();
    this.store = store;
    this.frozen = store.frozen;
    this.nullHostile = store.nullHostile;
  }

  size() {
    return this.store.size();
  }

  version() {
    return this.store.version();
  }

  /** @param {JMapEntry} entry */
  itemIn(entry) {
    return entry.value;
  }

  /** @param {any} value @returns {JMapEntry | undefined} */
  entryWith(value) {
    return [...this.store.walk()].find((entry) => equalsOf(value, entry.value));
  }

  /** @type {(value: any) => boolean} */
  include() {
    throw new JUnsupportedOperationException();
  }

  /** @param {any} value */
  holds(value) {
    return !!this.entryWith(value);
  }

  /** @param {any} value */
  discard(value) {
    const entry = this.entryWith(value);
    if (entry) this.store.dropEntry(entry);
    return !!entry;
  }

  /** @param {(item: any) => boolean} test */
  discardIf(test) {
    for (const entry of this.store.walk()) {
      if (test(this.itemIn(entry))) this.store.dropEntry(entry);
    }
  }

  discardAll() {
    this.store.discardAll();
  }

  /** @returns {JMapView} */
  readOnlyView() {
    return new JMapView(unmodifiableMap(this.store));
  }

  newIterator() {
    const entries = iteratorOver(this.store.walk());
    let expected = this.version();
    // Like the JVM's, this looks one entry ahead, so a change on the last one goes unnoticed.
    let more = entries.hasNext();
    /** @type {JMapEntry} */
    let given;
    const advance = () => {
      checkVersion(this, expected);
      given = entries.next();
      more = entries.hasNext();
      return this.itemIn(given);
    };
    const discard = () => {
      checkVersion(this, expected);
      this.store.dropEntry(given);
      expected = this.version();
    };
    return new JIterator(() => more, advance, this.frozen ? undefined : discard);
  }

  /** @returns {Generator<any>} */
  *[Symbol.iterator]() {
    const version = this.version();
    const entries = this.store.walk()[Symbol.iterator]();
    for (let step = entries.next(); !step.done;) {
      checkVersion(this, version);
      const entry = step.value;
      step = entries.next();
      yield this.itemIn(entry);
    }
  }
}
