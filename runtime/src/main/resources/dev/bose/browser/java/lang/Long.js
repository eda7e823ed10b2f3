import { wrapToLong } from "../lang-support/numbers.js";
import { decodeWhole, parseSigned, parseUnsigned, wholeToString } from "./Integer.js";
import { comparePrimitives } from "./Object.js";

/** @java java.lang.Long @type {(value: any) => boolean} */
export const isLong = (value) => typeof value === "bigint";

/**
 * @java #parseLong(String) #parseLong(String,int) #valueOf(String) #valueOf(String,int)
 * @type {(text: string | null, radix?: number) => bigint}
 */
export const longParse = (text, radix = 10) => parseSigned(text, radix, 64);

/** @java #sum(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const longSum = (a, b) => BigInt.asIntN(64, a + b);

/** @java #signum(long) @type {(n: bigint) => number} */
export const longSign = (n) => comparePrimitives(n, 0n);

/** @java #toBinaryString(long) @type {(n: bigint) => string} */
export const longToBinary = (n) => BigInt.asUintN(64, n).toString(2);

/** @java #toOctalString(long) @type {(n: bigint) => string} */
export const longToOctal = (n) => BigInt.asUintN(64, n).toString(8);

/** @java #toHexString(long) @type {(n: bigint) => string} */
export const longToHex = (n) => BigInt.asUintN(64, n).toString(16);

/** @java #toUnsignedString(long) @type {(n: bigint) => string} */
export const longToUnsignedString = (n) => `${BigInt.asUintN(64, n)}`;

/** @java #bitCount(long) @type {(n: bigint) => number} */
export const longBitCount = (n) => longToBinary(n).replaceAll("0", "").length;

/** @java #numberOfLeadingZeros(long) @type {(n: bigint) => number} */
export const longLeadingZeros = (n) => (n ? 64 - longToBinary(n).length : 64);

/** @java #numberOfTrailingZeros(long) @type {(n: bigint) => number} */
export const longTrailingZeros = (n) => (n ? longToBinary(n & -n).length - 1 : 64);

/** @java #highestOneBit(long) @type {(n: bigint) => bigint} */
export const longHighestBit = (n) => n && BigInt.asIntN(64, 1n << BigInt(63 - longLeadingZeros(n)));

/** @java #lowestOneBit(long) @type {(n: bigint) => bigint} */
export const longLowestBit = (n) => BigInt.asIntN(64, n & -n);

/** @type {(n: bigint) => bigint} */
const longUnsigned = (n) => BigInt.asUintN(64, n);

/** @java #compareUnsigned(long,long) @type {(a: bigint, b: bigint) => number} */
export const longCompareUnsigned = (a, b) => comparePrimitives(longUnsigned(a), longUnsigned(b));

/** @java #divideUnsigned(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const longDivideUnsigned = (a, b) => wrapToLong(longUnsigned(a) / longUnsigned(b));

/** @java #remainderUnsigned(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const longRemainderUnsigned = (a, b) => wrapToLong(longUnsigned(a) % longUnsigned(b));

/** @java #toUnsignedString(long,int) @type {(n: bigint, radix: number) => string} */
export const longToUnsignedDigits = (n, radix) => wholeToString(longUnsigned(n), radix);

/**
 * @java #parseUnsignedLong(String) #parseUnsignedLong(String,int)
 * @type {(text: string | null, radix?: number) => bigint}
 */
export const longParseUnsigned = (text, radix = 10) => parseUnsigned(text, radix, 64);

/** @java #decode(String) @type {(text: string) => bigint} */
export const longDecode = (text) => decodeWhole(text, 64);

/** @java #reverse(long) @type {(n: bigint) => bigint} */
export const longReverse = (n) =>
  wrapToLong(BigInt("0b" + [...longToBinary(n).padStart(64, "0")].reverse().join("")));

/** @java #rotateLeft(long,int) @type {(n: bigint, distance: number) => bigint} */
export const longRotateLeft = (n, distance) =>
  wrapToLong((n << BigInt(distance & 63)) | (longUnsigned(n) >> BigInt(-distance & 63)));

/** @java #rotateRight(long,int) @type {(n: bigint, distance: number) => bigint} */
export const longRotateRight = (n, distance) => longRotateLeft(n, -distance);
