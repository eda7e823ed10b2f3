import { JStream, streamOfArray } from "../util/stream/Stream.js";
import {
  characterIsWhitespace,
  characterLower,
  characterUpper,
  isCodePoint,
  stringOfCodePoint,
} from "./Character.js";
import { nonNull, stringCompare, stringOf } from "./Object.js";
import { JStringBuilder } from "./StringBuilder.js";
import {
  JIllegalArgumentException,
  JIndexOutOfBoundsException,
  JStringIndexOutOfBoundsException,
} from "./exceptions.js";
/** @import { Lambda } from "../util/function/functions.js" */

/** A CharSequence. @typedef {string | JStringBuilder} Chars */

/** @java java.lang.String @type {(value: any) => boolean} */
export const isString = (value) => typeof value === "string";

/** @java java.lang.CharSequence @type {(value: any) => boolean} */
export const isCharSequence = (value) => isString(value) || value instanceof JStringBuilder;

/** @type {(text: string, index: number) => number} */
export function checkCharIndex(text, index) {
  if (index >= 0 && index < text.length) return index;
  throw new JStringIndexOutOfBoundsException(`String index out of range: ${index}`);
}

/**
 * @java #<init>() #<init>(String) #<init>(StringBuilder) #intern()
 * @type {(text?: Chars) => string}
 */
export const stringCopy = (text = "") => text.toString();

/** @java #valueOf(char) java.lang.Character#toString(char) @type {(code: number) => string} */
export const stringOfChar = (code) => String.fromCharCode(code);

/**
 * @java #<init>(char[]) #valueOf(char[]) #copyValueOf(char[])
 * @type {(codes: number[]) => string}
 */
export const stringOfChars = (codes) => codes.map(stringOfChar).join("");

/** @type {(array: number[], offset: number, count: number) => number[]} */
export function codesIn(array, offset, count) {
  if (offset >= 0 && count >= 0 && offset + count <= array.length)
    return array.slice(offset, offset + count);
  throw new JStringIndexOutOfBoundsException(
    `offset ${offset}, count ${count}, length ${array.length}`,
  );
}

/**
 * @java #<init>(char[],int,int) #valueOf(char[],int,int) #copyValueOf(char[],int,int)
 * @type {(codes: number[], offset: number, count: number) => string}
 */
export const stringOfCharRange = (codes, offset, count) =>
  stringOfChars(codesIn(codes, offset, count));

/**
 * @java #<init>(int[],int,int)
 * @type {(points: number[], offset: number, count: number) => string}
 */
export const stringOfCodePoints = (points, offset, count) =>
  codesIn(points, offset, count).map(stringOfCodePoint).join("");

/** @java #length() @type {(text: string) => number} */
export const stringLength = (text) => text.length;

/** @java java.lang.CharSequence#length() @type {(text: Chars) => number} */
export const charsLength = (text) => text.toString().length;

/** @java java.lang.CharSequence#isEmpty() @type {(text: Chars) => boolean} */
export const charsIsEmpty = (text) => !text.toString();

/** @java #charAt(int) @type {(text: string, index: number) => number} */
export const stringCharAt = (text, index) => text.charCodeAt(checkCharIndex(text, index));

/** @java java.lang.CharSequence#charAt(int) @type {(text: Chars, index: number) => number} */
export const charsCharAt = (text, index) => stringCharAt(text.toString(), index);

/** @java #codePointAt(int) @type {(text: string, index: number) => number} */
export const stringCodePointAt = (text, index) =>
  /** @type {number} */ (text.codePointAt(checkCharIndex(text, index)));

/** @java #codePointCount(int,int) @type {(text: string, from: number, to: number) => number} */
export function stringCodePointCount(text, from, to) {
  if (from < 0 || from > to || to > text.length) throw new JIndexOutOfBoundsException();
  return [...text.slice(from, to)].length;
}

/** @java #toCharArray() @type {(text: string) => number[]} */
export const stringToChars = (text) => text.split("").map((unit) => unit.charCodeAt(0));

/** @java java.lang.CharSequence#chars() @type {(text: Chars) => JStream} */
export const charsStream = (text) => streamOfArray(stringToChars(text.toString()));

/** @java java.lang.CharSequence#codePoints() @type {(text: Chars) => JStream} */
export const codePointStream = (text) =>
  streamOfArray([...text.toString()].map((point) => point.codePointAt(0)));

/**
 * @java #substring(int) #substring(int,int)
 * @type {(text: string, from: number, to?: number) => string}
 */
export function substring(text, from, to = text.length) {
  if (from >= 0 && from <= to && to <= text.length) return text.slice(from, to);
  throw new JStringIndexOutOfBoundsException(`begin ${from}, end ${to}, length ${text.length}`);
}

/**
 * @java java.lang.CharSequence#subSequence(int,int)
 * @type {(text: Chars, from: number, to: number) => string}
 */
export const subSequence = (text, from, to) => substring(text.toString(), from, to);

/** @java #equals(Object) @type {(text: string, other: any) => boolean} */
export const stringEquals = (text, other) => nonNull(text) === other;

/** @java #contentEquals(CharSequence) @type {(text: string, other: Chars) => boolean} */
export const stringContentEquals = (text, other) => nonNull(text) === other.toString();

/** Java folds case one character at a time, up and then down. @type {(text: string) => string} */
const foldCase = (text) =>
  text.replace(/[^]/gu, (point) =>
    String.fromCodePoint(characterLower(characterUpper(stringCodePointAt(point, 0)))),
  );

/**
 * @java #compareToIgnoreCase(String) #CASE_INSENSITIVE_ORDER
 * @type {(a: string, b: string) => number}
 */
export const stringCompareIgnoringCase = (a, b) => stringCompare(foldCase(a), foldCase(b));

/** @java #equalsIgnoreCase(String) @type {(text: string, other: string | null) => boolean} */
export const stringEqualsIgnoringCase = (text, other) =>
  foldCase(text) === (other && foldCase(other));

/**
 * @java #regionMatches(int,String,int,int)
 * @type {(text: string, at: number, other: string, from: number, length: number) => boolean}
 */
export const stringRegionMatches = (text, at, other, from, length) =>
  stringRegionMatchesCase(text, false, at, other, from, length);

/**
 * @java #regionMatches(boolean,int,String,int,int)
 * @type {(text: string, fold: boolean, at: number, other: string, from: number, length: number) => boolean}
 */
export function stringRegionMatchesCase(text, fold, at, other, from, length) {
  if (at < 0 || from < 0 || at + length > text.length || from + length > other.length) return false;
  const a = text.slice(at, at + length);
  const b = other.slice(from, from + length);
  return length < 0 || (fold ? foldCase(a) === foldCase(b) : a === b);
}

/** @java #contains(CharSequence) @type {(text: string, part: Chars) => boolean} */
export const stringContains = (text, part) => text.includes(part.toString());

/**
 * @java #startsWith(String) #startsWith(String,int)
 * @type {(text: string, part: string, at?: number) => boolean}
 */
export const stringStartsWith = (text, part, at = 0) =>
  at >= 0 && at + part.length <= text.length && text.startsWith(part, at);

/** @java #endsWith(String) @type {(text: string, part: string) => boolean} */
export const stringEndsWith = (text, part) => text.endsWith(nonNull(part));

/**
 * @java #indexOf(String) #indexOf(String,int)
 * @java java.lang.StringBuilder#indexOf(String) #indexOf(String,int)
 * @type {(text: Chars, part: string, from?: number) => number}
 */
export const stringIndexOf = (text, part, from) => text.toString().indexOf(nonNull(part), from);

/**
 * @java #lastIndexOf(String) #lastIndexOf(String,int)
 * @java java.lang.StringBuilder#lastIndexOf(String) #lastIndexOf(String,int)
 * @type {(text: Chars, part: string, from?: number) => number}
 */
export const stringLastIndexOf = (text, part, from = Infinity) =>
  from < 0 ? -1 : text.toString().lastIndexOf(nonNull(part), from);

/**
 * @java #indexOf(int) #indexOf(int,int)
 * @type {(text: string, point: number, from?: number) => number}
 */
export const stringIndexOfChar = (text, point, from) =>
  isCodePoint(point) ? text.indexOf(String.fromCodePoint(point), from) : -1;

/**
 * @java #lastIndexOf(int) #lastIndexOf(int,int)
 * @type {(text: string, point: number, from?: number) => number}
 */
export const stringLastIndexOfChar = (text, point, from) =>
  isCodePoint(point) ? stringLastIndexOf(text, String.fromCodePoint(point), from) : -1;

/** @java #concat(String) @type {(text: string, other: string) => string} */
export const stringConcat = (text, other) => text.concat(nonNull(other));

/** @java #repeat(int) @type {(text: string, count: number) => string} */
export function stringRepeat(text, count) {
  if (count < 0) throw new JIllegalArgumentException(`count is negative: ${count}`);
  return text.repeat(count);
}

/**
 * @java #replace(CharSequence,CharSequence)
 * @type {(text: string, old: Chars, value: Chars) => string}
 */
export function stringReplace(text, old, value) {
  // A function, because a string would have its dollar signs interpreted.
  const replacement = value.toString();
  return text.replaceAll(old.toString(), () => replacement);
}

/** @java #replace(char,char) @type {(text: string, old: number, value: number) => string} */
export const stringReplaceChar = (text, old, value) =>
  text.split(stringOfChar(old)).join(stringOfChar(value));

/** @java #toLowerCase() #toLowerCase(Locale) @type {(text: string) => string} */
export const stringLower = (text) => text.toLowerCase();

/** @java #toUpperCase() #toUpperCase(Locale) @type {(text: string) => string} */
export const stringUpper = (text) => text.toUpperCase();

/** @type {(text: string, blank: (code: number) => boolean) => string} */
function dropLeading(text, blank) {
  let from = 0;
  while (from < text.length && blank(text.charCodeAt(from))) from++;
  return text.slice(from);
}

/** @type {(text: string, blank: (code: number) => boolean) => string} */
function dropTrailing(text, blank) {
  let to = text.length;
  while (to > 0 && blank(text.charCodeAt(to - 1))) to--;
  return text.slice(0, to);
}

/** @java #trim() @type {(text: string) => string} */
export function stringTrim(text) {
  const blank = (/** @type {number} */ code) => code <= 32;
  return dropLeading(dropTrailing(text, blank), blank);
}

/** @java #stripLeading() @type {(text: string) => string} */
export const stripLeading = (text) => dropLeading(text, characterIsWhitespace);

/** @java #stripTrailing() @type {(text: string) => string} */
export const stripTrailing = (text) => dropTrailing(text, characterIsWhitespace);

/** @java #strip() @type {(text: string) => string} */
export const stringStrip = (text) => stripLeading(stripTrailing(text));

/** @java #isBlank() @type {(text: string) => boolean} */
export const stringIsBlank = (text) => !stripLeading(text);

/** @type {(text: string) => string[]} */
function linesOf(text) {
  const lines = text.split(/\r\n?|\n/);
  if (!lines[lines.length - 1]) lines.pop();
  return lines;
}

/** @java #lines() @type {(text: string) => JStream} */
export const stringLines = (text) => new JStream(linesOf(text));

/** @java #indent(int) @type {(text: string, count: number) => string} */
export function stringIndent(text, count) {
  const shift = (/** @type {string} */ line) =>
    count < 0
      ? line.slice(Math.min(-count, line.length - stripLeading(line).length))
      : " ".repeat(count) + line;
  return linesOf(text)
    .map((line) => shift(line) + "\n")
    .join("");
}

/**
 * @java #join(CharSequence,CharSequence[]) #join(CharSequence,Iterable)
 * @type {(delimiter: Chars, parts: Iterable<Chars | null>) => string}
 */
export const stringJoin = (delimiter, parts) => [...parts].map(stringOf).join(delimiter.toString());

/** @java #transform(Function) @type {(text: string, change: Lambda) => any} */
export const stringTransform = (text, change) => change(nonNull(text));

/** @java #stripIndent() @type {(text: string) => string} */
export function stringStripIndent(text) {
  const lines = text.split(/\r\n?|\n/);
  // The last line counts even if it is blank, as the closing quotes of a text block do.
  const margin = lines
    .filter((line, i) => i === lines.length - 1 || !stringIsBlank(line))
    .reduce((least, line) => Math.min(least, line.length - stripLeading(line).length), Infinity);
  return lines.map((line) => stripTrailing(line.slice(margin))).join("\n");
}

/**
 * @java #getChars(int,int,char[],int) java.lang.StringBuilder#getChars(int,int,char[],int)
 * @type {(text: Chars, from: number, to: number, target: number[], at: number) => void}
 */
export function stringGetChars(text, from, to, target, at) {
  const codes = stringToChars(subSequence(text, from, to));
  codesIn(target, at, codes.length);
  codes.forEach((code, i) => (target[at + i] = code));
}

/**
 * @java java.lang.CharSequence#compare(CharSequence,CharSequence)
 * @type {(a: Chars, b: Chars) => number}
 */
export const charsCompare = (a, b) => stringCompare(a.toString(), b.toString());

/** @type {Record<string, string>} */
const SIMPLE_ESCAPES = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };

/** @java #translateEscapes() @type {(text: string) => string} */
export const stringUnescaped = (text) =>
  text.replace(/\\(?:([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n?|\n)|([^]?))/g, (_, octal, end, other) => {
    if (octal) return stringOfChar(parseInt(octal, 8));
    if (end) return "";
    if (/["'\\]/.test(other)) return other;
    if (SIMPLE_ESCAPES[other]) return SIMPLE_ESCAPES[other];
    const unit = other || "\0";
    const code = unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new JIllegalArgumentException(`Invalid escape sequence: \\${unit} \\\\u${code}`);
  });
