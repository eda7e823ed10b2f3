import { checkDivisor } from "../lang-support/numbers.js";
import { objectsCheckRange } from "../util/Objects.js";
import { characterDigit } from "./Character.js";
import { comparePrimitives, nonNull } from "./Object.js";
import { charsLength, stringToChars, subSequence } from "./String.js";
import { JNumberFormatException } from "./exceptions.js";
/** @import { Chars } from "./String.js" */
/** @import { JThrowable } from "./Throwable.js" */

/** @java java.lang.Integer @type {(value: any) => boolean} */
export const isInteger = (value) => typeof value === "number";

/** @type {(text: string, radix?: number) => JThrowable} */
export const badNumber = (text, radix = 10) =>
  new JNumberFormatException(
    `For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`,
  );

/**
 * A signed whole number in the digits of any script, or null.
 * @type {(text: string, radix: number) => bigint | null}
 */
export function parseWhole(text, radix) {
  const digits = stringToChars(text.replace(/^[+-]/, "")).map((code) =>
    characterDigit(code, radix),
  );
  if (!digits.length || digits.includes(-1)) return null;
  const size = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text[0] === "-" ? -size : size;
}

/** @type {(text: string | null, radix: number, bits: number) => bigint} */
export function parseSigned(text, radix, bits) {
  if (text === null) throw new JNumberFormatException("Cannot parse null string");
  if (radix < 2 || radix > 36) {
    const limit = radix < 2 ? "less than Character.MIN" : "greater than Character.MAX";
    throw new JNumberFormatException(`radix ${radix} ${limit}_RADIX`);
  }
  const value = parseWhole(text, radix);
  if (value === null || BigInt.asIntN(bits, value) !== value) throw badNumber(text, radix);
  return value;
}

/**
 * @java #parseInt(String) #parseInt(String,int) #valueOf(String) #valueOf(String,int)
 * @type {(text: string | null, radix?: number) => number}
 */
export const intParse = (text, radix = 10) => Number(parseSigned(text, radix, 32));

/**
 * These boxes are the values themselves.
 * @java #valueOf(int) #intValue() java.lang.Long#valueOf(long) #longValue()
 * @java java.lang.Boolean#valueOf(boolean) #booleanValue()
 * @type {<T>(value: T) => T}
 */
export const selfBoxed = (value) => nonNull(value);

/**
 * @java #compareTo(Integer) java.lang.Long#compareTo(Long) java.lang.Boolean#compareTo(Boolean)
 * @type {<T>(a: T, b: T) => number}
 */
export const compareSelfBoxed = (a, b) => comparePrimitives(nonNull(a), nonNull(b));

/** @java #sum(int,int) @type {(a: number, b: number) => number} */
export const intSum = (a, b) => (a + b) | 0;

/**
 * @java #toString(int,int) java.lang.Long#toString(long,int)
 * @type {(n: number | bigint, radix: number) => string}
 */
export const wholeToString = (n, radix) => n.toString(radix < 2 || radix > 36 ? 10 : radix);

/** @java #toBinaryString(int) @type {(n: number) => string} */
export const intToBinary = (n) => (n >>> 0).toString(2);

/** @java #toOctalString(int) @type {(n: number) => string} */
export const intToOctal = (n) => (n >>> 0).toString(8);

/** @java #toHexString(int) @type {(n: number) => string} */
export const intToHex = (n) => (n >>> 0).toString(16);

/** @java #toUnsignedString(int) @type {(n: number) => string} */
export const intToUnsignedString = (n) => `${n >>> 0}`;

/** @java #toUnsignedLong(int) @type {(n: number) => bigint} */
export const intToUnsignedLong = (n) => BigInt(n >>> 0);

/** @java #compareUnsigned(int,int) @type {(a: number, b: number) => number} */
export const intCompareUnsigned = (a, b) => comparePrimitives(a >>> 0, b >>> 0);

/** @java #bitCount(int) @type {(n: number) => number} */
export const intBitCount = (n) => intToBinary(n).replaceAll("0", "").length;

/** @java #numberOfLeadingZeros(int) @type {(n: number) => number} */
export const intLeadingZeros = (n) => Math.clz32(n);

/** @java #numberOfTrailingZeros(int) @type {(n: number) => number} */
export const intTrailingZeros = (n) => (n ? 31 - Math.clz32(n & -n) : 32);

/** @java #highestOneBit(int) @type {(n: number) => number} */
export const intHighestBit = (n) => n && 1 << (31 - Math.clz32(n));

/** @java #lowestOneBit(int) @type {(n: number) => number} */
export const intLowestBit = (n) => n & -n;

/** @java #reverse(int) @type {(n: number) => number} */
export const intReverse = (n) =>
  parseInt([...intToBinary(n).padStart(32, "0")].reverse().join(""), 2) | 0;

/** @java #rotateLeft(int,int) @type {(n: number, distance: number) => number} */
export const intRotateLeft = (n, distance) => (n << distance) | (n >>> -distance);

/** @java #rotateRight(int,int) @type {(n: number, distance: number) => number} */
export const intRotateRight = (n, distance) => intRotateLeft(n, -distance);

/** @java #reverseBytes(int) @type {(n: number) => number} */
export const intReverseBytes = (n) =>
  intRotateLeft(n & 0xff00ff00, 8) | intRotateRight(n & 0x00ff00ff, 8);

/** @java #toUnsignedString(int,int) @type {(n: number, radix: number) => string} */
export const intToUnsignedDigits = (n, radix) => wholeToString(n >>> 0, radix);

/** @java #divideUnsigned(int,int) @type {(a: number, b: number) => number} */
export const intDivideUnsigned = (a, b) => ((a >>> 0) / checkDivisor(b >>> 0)) | 0;

/** @java #remainderUnsigned(int,int) @type {(a: number, b: number) => number} */
export const intRemainderUnsigned = (a, b) => ((a >>> 0) % checkDivisor(b >>> 0)) | 0;

/** @type {(text: string | null, radix: number, bits: number) => bigint} */
export function parseUnsigned(text, radix, bits) {
  if (text?.[0] === "-") {
    throw new JNumberFormatException(`Illegal leading minus sign on unsigned string ${text}.`);
  }
  const value = parseSigned(text, radix, bits + 32);
  if (value >> BigInt(bits)) {
    const type = bits > 32 ? "long" : "int";
    throw new JNumberFormatException(`String value ${text} exceeds range of unsigned ${type}.`);
  }
  return BigInt.asIntN(bits, value);
}

/**
 * @java #parseUnsignedInt(String) #parseUnsignedInt(String,int)
 * @type {(text: string | null, radix?: number) => number}
 */
export const intParseUnsigned = (text, radix = 10) => Number(parseUnsigned(text, radix, 32));

/**
 * Reads the radix from a prefix, as in source code.
 * @type {(text: string, bits: number) => bigint}
 */
export function decodeWhole(text, bits) {
  if (!text.length) throw new JNumberFormatException("Zero length string");
  const [, sign, prefix, digits] = nonNull(/^([+-]?)(0x|#|0(?=.)|)(.*)/is.exec(text));
  if (/^[+-]/.test(digits)) throw new JNumberFormatException("Sign character in wrong position");
  return parseSigned(sign.replace("+", "") + digits, prefix === "0" ? 8 : prefix ? 16 : 10, bits);
}

/** @java #decode(String) @type {(text: string) => number} */
export const intDecode = (text) => Number(decodeWhole(text, 32));

/**
 * @java #parseInt(CharSequence,int,int,int)
 * @type {(text: Chars, from: number, to: number, radix: number) => number}
 */
export function intParseRange(text, from, to, radix) {
  objectsCheckRange(from, to, charsLength(text));
  return intParse(subSequence(text, from, to), radix);
}
