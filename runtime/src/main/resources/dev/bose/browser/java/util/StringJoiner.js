/** @import { Chars } from "../lang/String.js" */

/**
 * @java java.util.StringJoiner #<init>(CharSequence) #<init>(CharSequence,CharSequence,CharSequence)
 */
export class JStringJoiner {
  /** @param {Chars} delimiter @param {Chars} [prefix] @param {Chars} [suffix] */
  constructor(delimiter, prefix = "", suffix = "") {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    this.whenEmpty = this.prefix + this.suffix;
    /** @type {string[]} */
    this.parts = [];
  }

  toString() {
    return this.parts.length
      ? this.prefix + this.parts.join(this.delimiter) + this.suffix
      : this.whenEmpty;
  }

  jdkClassName() {
    return "java.util.StringJoiner";
  }
}

/** @java #add(CharSequence) @type {(joiner: JStringJoiner, part: Chars | null) => JStringJoiner} */
export function joinerAdd(joiner, part) {
  joiner.parts.push("" + part);
  return joiner;
}

/**
 * @java #merge(StringJoiner)
 * @type {(joiner: JStringJoiner, other: JStringJoiner) => JStringJoiner}
 */
export const joinerMerge = (joiner, other) =>
  other.parts.length ? joinerAdd(joiner, other.parts.join(other.delimiter)) : joiner;

/**
 * @java #setEmptyValue(CharSequence)
 * @type {(joiner: JStringJoiner, text: Chars) => JStringJoiner}
 */
export function joinerSetEmpty(joiner, text) {
  joiner.whenEmpty = text.toString();
  return joiner;
}

/** @java #length() @type {(joiner: JStringJoiner) => number} */
export const joinerLength = (joiner) => joiner.toString().length;
