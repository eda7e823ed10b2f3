import { equalsOf, hashOf, stringOf } from "../lang/Object.js";

/**
 * Not a `JObject`, whose `toString` would bring every class's `hashCode` to the page.
 * @java java.lang.Record
 */
export class JRecord {
  /** The components, boxed. @returns {any[]} */
  componentValues() {
    return [];
  }

  /** The record's simple name, and then its components' names. @returns {string[]} */
  recordLabels() {
    return [];
  }

  /** @param {any} other */
  equals(other) {
    if (other?.constructor !== this.constructor) return false;
    const theirs = other.componentValues();
    return this.componentValues().every((value, i) => equalsOf(value, theirs[i]));
  }

  hashCode() {
    // A record that came without some of its components has a fingerprint of them.
    const start = hashOf(/** @type {any} */ (this).fingerprint ?? 0);
    return this.componentValues().reduce((hash, value) => (hash * 31 + hashOf(value)) | 0, start);
  }

  toString() {
    const [name, ...labels] = this.recordLabels();
    const parts = this.componentValues().map((value, i) => labels[i] + "=" + stringOf(value));
    return `${name}[${parts.join(", ")}]`;
  }
}
