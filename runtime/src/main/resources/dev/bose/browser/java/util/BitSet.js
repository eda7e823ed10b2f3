import { comparePrimitives, hashOf } from "../lang/Object.js";
import { JIndexOutOfBoundsException, JNegativeArraySizeException } from "../lang/exceptions.js";
import { streamOfArray } from "./stream/Stream.js";
/** @import { JStream } from "./stream/Stream.js" */

/** @java java.util.BitSet #<init>() #<init>(int) */
export class JBitSet {
  constructor(capacity = 0) {
    if (capacity < 0) throw new JNegativeArraySizeException(`nbits < 0: ${capacity}`);
    /** @type {Set<number>} */
    this.bits = new Set();
    /** No bit at or above this one was ever set. */
    this.bound = 0;
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JBitSet && `${other}` === `${this}`;
  }

  hashCode() {
    /** @type {bigint[]} */
    const words = [];
    for (const bit of this.bits)
      words[bit >> 6] = (words[bit >> 6] ?? 0n) | (1n << BigInt(bit & 63));
    return hashOf(words.reduce((hash, word, i) => hash ^ (word * BigInt(i + 1)), 1234n));
  }

  toString() {
    return `{${setBits(this).join(", ")}}`;
  }

  jdkClassName() {
    return "java.util.BitSet";
  }
}

/** @type {(set: JBitSet) => number[]} */
const setBits = (set) => [...set.bits].sort(comparePrimitives);

/** @type {(index: number, name?: string) => number} */
function checkBit(index, name = "bitIndex") {
  if (index < 0) throw new JIndexOutOfBoundsException(`${name} < 0: ${index}`);
  return index;
}

/** @type {(from: number, to: number) => void} */
function checkBitRange(from, to) {
  if (checkBit(from, "fromIndex") > checkBit(to, "toIndex")) {
    throw new JIndexOutOfBoundsException(`fromIndex: ${from} > toIndex: ${to}`);
  }
}

/** @java #get(int) @type {(set: JBitSet, index: number) => boolean} */
export const bitsGet = (set, index) => set.bits.has(checkBit(index));

/** @java #set(int) #set(int,boolean) @type {(set: JBitSet, index: number, on?: boolean) => void} */
export function bitsSet(set, index, on = true) {
  if (on) set.bits.add(checkBit(index));
  else set.bits.delete(checkBit(index));
  set.bound = Math.max(set.bound, index + 1);
}

/**
 * @java #set(int,int) #set(int,int,boolean)
 * @type {(set: JBitSet, from: number, to: number, on?: boolean) => void}
 */
export function bitsSetRange(set, from, to, on) {
  checkBitRange(from, to);
  for (let i = from; i < to; i++) bitsSet(set, i, on);
}

/** @java #clear(int) @type {(set: JBitSet, index: number) => void} */
export const bitsClear = (set, index) => bitsSet(set, index, false);

/** @java #clear() @type {(set: JBitSet) => void} */
export const bitsClearAll = (set) => set.bits.clear();

/** @java #flip(int) @type {(set: JBitSet, index: number) => void} */
export const bitsFlip = (set, index) => bitsSet(set, index, !bitsGet(set, index));

/** @java #cardinality() @type {(set: JBitSet) => number} */
export const bitsCount = (set) => set.bits.size;

/** @java #isEmpty() @type {(set: JBitSet) => boolean} */
export const bitsIsEmpty = (set) => !set.bits.size;

/** @java #length() @type {(set: JBitSet) => number} */
export const bitsLength = (set) => (setBits(set).pop() ?? -1) + 1;

/** @java #nextSetBit(int) @type {(set: JBitSet, from: number) => number} */
export function bitsNextSet(set, from) {
  for (let i = checkBit(from, "fromIndex"); i < set.bound; i++) if (set.bits.has(i)) return i;
  return -1;
}

/** @java #nextClearBit(int) @type {(set: JBitSet, from: number) => number} */
export function bitsNextClear(set, from) {
  while (set.bits.has(checkBit(from, "fromIndex"))) from++;
  return from;
}

/** @java #and(BitSet) @type {(set: JBitSet, other: JBitSet) => void} */
export const bitsAnd = (set, other) =>
  setBits(set).forEach((i) => bitsSet(set, i, other.bits.has(i)));

/** @java #or(BitSet) @type {(set: JBitSet, other: JBitSet) => void} */
export const bitsOr = (set, other) => setBits(other).forEach((i) => bitsSet(set, i));

/** @java #xor(BitSet) @type {(set: JBitSet, other: JBitSet) => void} */
export const bitsXor = (set, other) => setBits(other).forEach((i) => bitsFlip(set, i));

/** @java #andNot(BitSet) @type {(set: JBitSet, other: JBitSet) => void} */
export const bitsAndNot = (set, other) => setBits(other).forEach((i) => bitsClear(set, i));

/** @java #stream() @type {(set: JBitSet) => JStream} */
export const bitsStream = (set) => streamOfArray(setBits(set));

/** @java #clear(int,int) @type {(set: JBitSet, from: number, to: number) => void} */
export const bitsClearRange = (set, from, to) => bitsSetRange(set, from, to, false);

/** @java #flip(int,int) @type {(set: JBitSet, from: number, to: number) => void} */
export function bitsFlipRange(set, from, to) {
  const range = new JBitSet();
  bitsSetRange(range, from, to);
  bitsXor(set, range);
}

/** @java #intersects(BitSet) @type {(set: JBitSet, other: JBitSet) => boolean} */
export const bitsIntersect = (set, other) => setBits(other).some((i) => set.bits.has(i));

/** @java #previousSetBit(int) @type {(set: JBitSet, from: number) => number} */
export function bitsPreviousSet(set, from) {
  if (from < -1) throw new JIndexOutOfBoundsException(`fromIndex < -1: ${from}`);
  let i = Math.min(from, set.bound);
  while (i >= 0 && !set.bits.has(i)) i--;
  return i;
}

/** @java #clone() @type {(set: {bits: Iterable<number>}) => JBitSet} */
export function bitsClone({ bits }) {
  const copy = new JBitSet();
  for (const bit of bits) bitsSet(copy, bit);
  return copy;
}

/** @java #get(int,int) @type {(set: JBitSet, from: number, to: number) => JBitSet} */
export function bitsGetRange(set, from, to) {
  checkBitRange(from, to);
  return bitsClone({ bits: setBits(set).flatMap((i) => (i >= from && i < to ? i - from : [])) });
}
