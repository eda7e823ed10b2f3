// The parts of Java's arithmetic that take more than a JavaScript operator.

import { JArithmeticException } from "../lang/exceptions.js";

/** @type {<T extends number | bigint>(divisor: T) => T} */
export function checkDivisor(divisor) {
  if (!divisor) throw new JArithmeticException("/ by zero");
  return divisor;
}

/** @type {(n: bigint) => bigint} */
export function wrapToLong(n) {
  return BigInt.asIntN(64, n);
}

/** A long as an int. @type {(n: bigint) => number} */
export function lowBitsOf(n) {
  return Number(BigInt.asIntN(32, n));
}

/** A double as an int, which saturates. @type {(n: number) => number} */
export function narrowToInt(n) {
  return Math.max(-0x80000000, Math.min(0x7fffffff, n)) | 0;
}

/** A double as a long, which saturates. @type {(n: number) => bigint} */
export function narrowToLong(n) {
  if (n >= 2 ** 63) return 0x7fffffffffffffffn;
  return BigInt(Math.trunc(Math.max(n, -(2 ** 63))) || 0);
}

/** @type {(n: bigint) => number} */
export function narrowLongToFloat(n) {
  // Rounding to a double first could land on a tie that the long is not on. So the bits that a
  // double would lose are folded into one that it keeps.
  const inexact = Math.abs(Number(n)) >= 2 ** 53 && n & 0xfffn;
  return Math.fround(Number(inexact ? (n & ~0xfffn) | 0x800n : n));
}
