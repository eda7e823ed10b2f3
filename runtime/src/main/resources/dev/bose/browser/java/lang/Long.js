import { parseSigned } from "./Integer.js";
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
