import { isCodePoint, isHighSurrogate, isLowSurrogate } from "./Character.js";
import { charsCharAt, stringCodePointAt } from "./String.js";
import { JIndexOutOfBoundsException } from "./exceptions.js";
/** @import { Chars } from "./String.js" */

// Text as code points, of which some take two chars.

/**
 * @java java.lang.Character#codePointAt(CharSequence,int) java.lang.StringBuilder#codePointAt(int)
 * @type {(text: Chars, index: number) => number}
 */
export const charsCodePointAt = (text, index) => stringCodePointAt(text.toString(), index);

/**
 * @java java.lang.String#codePointBefore(int) java.lang.Character#codePointBefore(CharSequence,int)
 * @type {(text: Chars, index: number) => number}
 */
export function codePointBefore(text, index) {
  const last = charsCharAt(text, index - 1);
  const pair = text.toString().codePointAt(index - 2) ?? 0;
  return pair > 0xffff ? pair : last;
}

/**
 * @java java.lang.String#offsetByCodePoints(int,int)
 * @type {(text: string, index: number, count: number) => number}
 */
export function offsetByCodePoints(text, index, count) {
  const points = [...(count < 0 ? text.slice(0, index) : text.slice(index))];
  if (index < 0 || index > text.length || Math.abs(count) > points.length) {
    throw new JIndexOutOfBoundsException();
  }
  return (count < 0 ? 0 : index) + points.slice(0, count).join("").length;
}

/** @java java.lang.Character#highSurrogate(int) @type {(point: number) => number} */
export const highSurrogate = (point) => ((point >>> 10) + 0xd7c0) & 0xffff;

/** @java java.lang.Character#lowSurrogate(int) @type {(point: number) => number} */
export const lowSurrogate = (point) => 0xdc00 | (point & 0x3ff);

/**
 * @java java.lang.Character#toCodePoint(char,char)
 * @type {(high: number, low: number) => number}
 */
export const joinSurrogates = (high, low) => (high - 0xd7c0) * 0x400 + low - 0xdc00;

/**
 * @java java.lang.Character#isSurrogatePair(char,char)
 * @type {(high: number, low: number) => boolean}
 */
export const isSurrogatePair = (high, low) => isHighSurrogate(high) && isLowSurrogate(low);

/** @java java.lang.Character#isBmpCodePoint(int) @type {(point: number) => boolean} */
export const isBasicCodePoint = (point) => !(point >>> 16);

/** @java java.lang.Character#isSupplementaryCodePoint(int) @type {(point: number) => boolean} */
export const isSupplementary = (point) => point > 0xffff && isCodePoint(point);
