import { badNumber, parseWhole, wholeToString } from "../lang/Integer.js";
import { longSign } from "../lang/Long.js";
import { longFloorMod, longMax, longMin } from "../lang/Math.js";
import { comparePrimitives } from "../lang/Object.js";
import {
  JArithmeticException,
  JIllegalArgumentException,
  JNumberFormatException,
} from "../lang/exceptions.js";
import { randomBytes } from "../util/Random.js";
/** @import { JRandom } from "../util/Random.js" */

/** @java java.math.BigInteger */
export class JBigInteger {
  /** @param {bigint} value */
  constructor(value) {
    this.value = value;
  }

  wholePart() {
    return this.value;
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JBigInteger && other.value === this.value;
  }

  hashCode() {
    return bigHash(this.value);
  }

  /** @java #compareTo(BigInteger) @param {JBigInteger} other */
  compareTo(other) {
    return comparePrimitives(this.value, other.value);
  }

  className() {
    return "java.math.BigInteger";
  }

  toString() {
    return `${this.value}`;
  }
}

/** @type {(n: bigint) => bigint} */
export const magnitudeOf = (n) => (n < 0 ? -n : n);

/** Hashes the magnitude's 32-bit words, highest first. @type {(n: bigint) => number} */
export function bigHash(n) {
  if (n < 0) return -bigHash(-n) | 0;
  return n ? (bigHash(n >> 32n) * 31 + Number(n & 0xffffffffn)) | 0 : 0;
}

/** @java #ZERO */
export const bigZero = new JBigInteger(0n);

/** @java #ONE */
export const bigOne = new JBigInteger(1n);

/** @java #TWO */
export const bigTwo = new JBigInteger(2n);

/** @java #TEN */
export const bigTen = new JBigInteger(10n);

/** @java #valueOf(long) @type {(n: bigint) => JBigInteger} */
export const bigOf = (n) => new JBigInteger(n);

/**
 * @java #<init>(String) #<init>(String,int)
 * @type {(text: string, radix?: number) => JBigInteger}
 */
export function bigParse(text, radix = 10) {
  if (radix < 2 || radix > 36) throw new JNumberFormatException("Radix out of range");
  if (/.[+-]/.test(text)) throw new JNumberFormatException("Illegal embedded sign character");
  const digits = text.replace(/^[+-]/, "");
  if (!digits) throw new JNumberFormatException("Zero length BigInteger");
  const value = parseWhole(text, radix);
  if (value === null) throw badNumber(digits, radix);
  return bigOf(value);
}

/** @java #toString(int) @type {(n: JBigInteger, radix: number) => string} */
export const bigToString = (n, radix) => wholeToString(n.value, radix);

/** @java #add(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigAdd = (a, b) => bigOf(a.value + b.value);

/** @java #subtract(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigSubtract = (a, b) => bigOf(a.value - b.value);

/** @java #multiply(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigMultiply = (a, b) => bigOf(a.value * b.value);

/** @java #divide(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigDivide = (a, b) => bigOf(a.value / bigDivisor(b));

/** @java #remainder(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigRemainder = (a, b) => bigOf(a.value % bigDivisor(b));

/** @java #mod(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigMod = (a, b) => bigOf(longFloorMod(a.value, bigModulus(b)));

/** @java #and(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigAnd = (a, b) => bigOf(a.value & b.value);

/** @java #or(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigOr = (a, b) => bigOf(a.value | b.value);

/** @java #xor(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigXor = (a, b) => bigOf(a.value ^ b.value);

/** @java #min(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigMin = (a, b) => bigOf(longMin(a.value, b.value));

/** @java #max(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigMax = (a, b) => bigOf(longMax(a.value, b.value));

/** @type {(n: JBigInteger) => bigint} */
function bigDivisor({ value }) {
  if (!value) throw new JArithmeticException("BigInteger divide by zero");
  return value;
}

/** @type {(n: JBigInteger) => bigint} */
function bigModulus({ value }) {
  if (value <= 0) throw new JArithmeticException("BigInteger: modulus not positive");
  return value;
}

/**
 * @java #divideAndRemainder(BigInteger)
 * @type {(a: JBigInteger, b: JBigInteger) => JBigInteger[]}
 */
export const bigDivideAndRemainder = (a, b) => [bigDivide(a, b), bigRemainder(a, b)];

/** @java #pow(int) @type {(n: JBigInteger, exponent: number) => JBigInteger} */
export function bigPow(n, exponent) {
  if (exponent < 0) throw new JArithmeticException("Negative exponent");
  return bigOf(n.value ** BigInt(exponent));
}

/** @java #gcd(BigInteger) @type {(first: JBigInteger, second: JBigInteger) => JBigInteger} */
export function bigGcd({ value: a }, { value: b }) {
  while (b) [a, b] = [b, a % b];
  return bigOf(magnitudeOf(a));
}

/** @java #modInverse(BigInteger) @type {(n: JBigInteger, modulus: JBigInteger) => JBigInteger} */
export function bigModInverse(n, modulus) {
  let [a, b, x, y] = [bigMod(n, modulus).value, modulus.value, 1n, 0n];
  while (b) [a, b, x, y] = [b, a % b, y, x - (a / b) * y];
  if (a !== 1n) throw new JArithmeticException("BigInteger not invertible.");
  return bigMod(bigOf(x), modulus);
}

/**
 * @java #modPow(BigInteger,BigInteger)
 * @type {(n: JBigInteger, exponent: JBigInteger, modulus: JBigInteger) => JBigInteger}
 */
export function bigModPow(n, exponent, modulus) {
  let base = (exponent.value < 0 ? bigModInverse : bigMod)(n, modulus).value;
  let result = 1n % modulus.value;
  for (let bits = magnitudeOf(exponent.value); bits; bits >>= 1n) {
    if (bits & 1n) result = (result * base) % modulus.value;
    base = (base * base) % modulus.value;
  }
  return bigOf(result);
}

/** @java #sqrt() @type {(n: JBigInteger) => JBigInteger} */
export function bigSqrt(n) {
  if (n.value < 0) throw new JArithmeticException("Negative BigInteger");
  let root = 1n << BigInt((bigBitLength(n) + 1) >> 1);
  while (root * root > n.value) root = (root + n.value / root) >> 1n;
  return bigOf(root);
}

/**
 * Miller and Rabin's test, exact below 3e24.
 * @java #isProbablePrime(int)
 * @type {(n: JBigInteger, certainty: number) => boolean}
 */
export function bigIsProbablePrime(n, certainty) {
  const value = magnitudeOf(n.value);
  const witnesses = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n, 43n, 47n, 53n];
  if (certainty <= 0 || witnesses.includes(value)) return true;
  if (value < 2 || witnesses.some((prime) => !(value % prime))) return false;
  const twos = (value - 1n) & (1n - value);
  return witnesses.every((witness) => {
    let x = bigModPow(bigOf(witness), bigOf((value - 1n) / twos), bigOf(value)).value;
    if (x === 1n) return true;
    for (let left = twos; left > 2 && x !== value - 1n; left >>= 1n) x = (x * x) % value;
    return x === value - 1n;
  });
}

/** @java #nextProbablePrime() @type {(n: JBigInteger) => JBigInteger} */
export function bigNextPrime(n) {
  if (n.value < 0) throw new JArithmeticException(`start < 0: ${n}`);
  do n = bigAdd(n, bigOne);
  while (!bigIsProbablePrime(n, 1));
  return n;
}

/** @java #negate() @type {(n: JBigInteger) => JBigInteger} */
export const bigNegate = (n) => bigOf(-n.value);

/** @java #abs() @type {(n: JBigInteger) => JBigInteger} */
export const bigAbs = (n) => bigOf(magnitudeOf(n.value));

/** @java #not() @type {(n: JBigInteger) => JBigInteger} */
export const bigNot = (n) => bigOf(~n.value);

/** @java #signum() @type {(n: JBigInteger) => number} */
export const bigSign = (n) => longSign(n.value);

/** @java #shiftLeft(int) @type {(n: JBigInteger, distance: number) => JBigInteger} */
export const bigShiftLeft = (n, distance) => bigOf(n.value << BigInt(distance));

/** @java #shiftRight(int) @type {(n: JBigInteger, distance: number) => JBigInteger} */
export const bigShiftRight = (n, distance) => bigShiftLeft(n, -distance);

/** @type {(index: number) => bigint} */
function bigBit(index) {
  if (index < 0) throw new JArithmeticException("Negative bit address");
  return 1n << BigInt(index);
}

/** @java #testBit(int) @type {(n: JBigInteger, index: number) => boolean} */
export const bigTestBit = (n, index) => !!(n.value & bigBit(index));

/** @java #setBit(int) @type {(n: JBigInteger, index: number) => JBigInteger} */
export const bigSetBit = (n, index) => bigOf(n.value | bigBit(index));

/** @java #clearBit(int) @type {(n: JBigInteger, index: number) => JBigInteger} */
export const bigClearBit = (n, index) => bigOf(n.value & ~bigBit(index));

/** The bits that differ from the sign. @type {(n: JBigInteger) => string} */
const bigBits = ({ value }) => (value < 0 ? ~value : value).toString(2).replace(/^0/, "");

/** @java #bitLength() @type {(n: JBigInteger) => number} */
export const bigBitLength = (n) => bigBits(n).length;

/** @java #bitCount() @type {(n: JBigInteger) => number} */
export const bigBitCount = (n) => bigBits(n).replaceAll("0", "").length;

/** @java #longValueExact() @type {(n: JBigInteger) => bigint} */
export function bigToExactLong(n) {
  if (bigBitLength(n) > 63) throw new JArithmeticException("BigInteger out of long range");
  return n.value;
}

/** @java #intValueExact() @type {(n: JBigInteger) => number} */
export function bigToExactInt(n) {
  if (bigBitLength(n) > 31) throw new JArithmeticException("BigInteger out of int range");
  return Number(n.value);
}

/** @java #flipBit(int) @type {(n: JBigInteger, index: number) => JBigInteger} */
export const bigFlipBit = (n, index) => bigOf(n.value ^ bigBit(index));

/** @java #andNot(BigInteger) @type {(a: JBigInteger, b: JBigInteger) => JBigInteger} */
export const bigAndNot = (a, b) => bigOf(a.value & ~b.value);

/** @java #getLowestSetBit() @type {(n: JBigInteger) => number} */
export const bigLowestBit = ({ value }) => bigBitLength(bigOf(value & -value)) - 1;

/** @java #<init>(int,byte[]) @type {(sign: number, bytes: number[]) => JBigInteger} */
export function bigOfMagnitude(sign, bytes) {
  const size = bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte & 255), 0n);
  if (Math.abs(sign) > 1) throw new JNumberFormatException("Invalid signum value");
  if (size && !sign) throw new JNumberFormatException("signum-magnitude mismatch");
  return bigOf(BigInt(sign) * size);
}

/** @java #<init>(byte[]) @type {(bytes: number[]) => JBigInteger} */
export function bigOfBytes(bytes) {
  if (!bytes.length) throw new JNumberFormatException("Zero length BigInteger");
  return bigOf(BigInt.asIntN(8 * bytes.length, bigOfMagnitude(1, bytes).value));
}

/** @java #toByteArray() @type {(n: JBigInteger) => number[]} */
export const bigToBytes = (n) =>
  Array.from({ length: (bigBitLength(n) >> 3) + 1 }, (_, i) =>
    Number(BigInt.asIntN(8, n.value >> BigInt(8 * i))),
  ).reverse();

/** @java #<init>(int,Random) @type {(bits: number, random: JRandom) => JBigInteger} */
export function bigRandom(bits, random) {
  if (bits < 0) throw new JIllegalArgumentException("numBits must be non-negative");
  const bytes = Array((bits + 7) >> 3);
  randomBytes(random, bytes);
  return bigOf(BigInt.asUintN(bits, bigOfMagnitude(1, bytes).value));
}
