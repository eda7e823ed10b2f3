import { stringOfCodePoint } from "./Character.js";
import { doubleToString } from "./Double.js";
import { floatToString } from "./Float.js";
import { nonNull, stringCompare } from "./Object.js";
import { stringOfChar, stringOfChars } from "./String.js";
import {
  JIndexOutOfBoundsException,
  JNegativeArraySizeException,
  JStringIndexOutOfBoundsException,
} from "./exceptions.js";
/** @import { Chars } from "./String.js" */

/** @java java.lang.StringBuilder #<init>() #<init>(String) #<init>(CharSequence) */
export class JStringBuilder {
  /** @param {Chars} [text] */
  constructor(text = "") {
    /** @type {string} */
    this.text = text.toString();
  }

  /** @java #compareTo(StringBuilder) @param {JStringBuilder} other */
  compareTo(other) {
    return stringCompare(this.text, other.text);
  }

  jdkClassName() {
    return "java.lang.StringBuilder";
  }

  toString() {
    return this.text;
  }
}

/** @java #<init>(int) @type {(capacity: number) => JStringBuilder} */
export function builderSized(capacity) {
  if (capacity < 0) throw new JNegativeArraySizeException(`${capacity}`);
  return new JStringBuilder();
}

/**
 * @java #append(Object) #append(String) #append(CharSequence) #append(int) #append(long)
 * @java #append(boolean)
 * @type {(builder: JStringBuilder, value: any) => JStringBuilder}
 */
export function builderAppend(builder, value) {
  // The value's toString may itself append.
  const text = "" + value;
  builder.text += text;
  return builder;
}

/** @java #append(char) @type {(builder: JStringBuilder, code: number) => JStringBuilder} */
export const builderAppendChar = (builder, code) => builderAppend(builder, stringOfChar(code));

/** @java #append(char[]) @type {(builder: JStringBuilder, codes: number[]) => JStringBuilder} */
export const builderAppendChars = (builder, codes) => builderAppend(builder, stringOfChars(codes));

/** @java #append(double) @type {(builder: JStringBuilder, n: number) => JStringBuilder} */
export const builderAppendDouble = (builder, n) => builderAppend(builder, doubleToString(n));

/** @java #append(float) @type {(builder: JStringBuilder, n: number) => JStringBuilder} */
export const builderAppendFloat = (builder, n) => builderAppend(builder, floatToString(n));

/**
 * @java #appendCodePoint(int)
 * @type {(builder: JStringBuilder, point: number) => JStringBuilder}
 */
export const builderAppendCodePoint = (builder, point) =>
  builderAppend(builder, stringOfCodePoint(point));

/**
 * @java #append(CharSequence,int,int)
 * @type {(builder: JStringBuilder, value: Chars | null, from: number, to: number) => JStringBuilder}
 */
export function builderAppendRange(builder, value, from, to) {
  const text = "" + value;
  if (from >= 0 && from <= to && to <= text.length)
    return builderAppend(builder, text.slice(from, to));
  throw new JIndexOutOfBoundsException(`start ${from}, end ${to}, length ${text.length}`);
}

/** @type {(builder: JStringBuilder, from: number, to: number) => void} */
function checkBuilderRange({ text }, from, to) {
  if (from < 0 || from > to || to > text.length) {
    throw new JStringIndexOutOfBoundsException(`start ${from}, end ${to}, length ${text.length}`);
  }
}

/** @java #charAt(int) @type {(builder: JStringBuilder, index: number) => number} */
export function builderCharAt({ text }, index) {
  if (index >= 0 && index < text.length) return text.charCodeAt(index);
  throw new JStringIndexOutOfBoundsException(`index ${index}, length ${text.length}`);
}

/**
 * @java #replace(int,int,String) #delete(int,int)
 * @type {(builder: JStringBuilder, from: number, to: number, text?: string) => JStringBuilder}
 */
export function builderReplace(builder, from, to, text = "") {
  checkBuilderRange(builder, from, Math.min(to, builder.text.length));
  builder.text = builder.text.slice(0, from) + nonNull(text) + builder.text.slice(to);
  return builder;
}

/** @java #deleteCharAt(int) @type {(builder: JStringBuilder, index: number) => JStringBuilder} */
export function builderDeleteChar(builder, index) {
  builderCharAt(builder, index);
  return builderReplace(builder, index, index + 1);
}

/**
 * @java #setCharAt(int,char)
 * @type {(builder: JStringBuilder, index: number, code: number) => void}
 */
export function builderSetChar(builder, index, code) {
  builderCharAt(builder, index);
  builderReplace(builder, index, index + 1, stringOfChar(code));
}

/**
 * @java #insert(int,Object) #insert(int,String) #insert(int,CharSequence) #insert(int,int)
 * @java #insert(int,long) #insert(int,boolean)
 * @type {(builder: JStringBuilder, at: number, value: any) => JStringBuilder}
 */
export function builderInsert(builder, at, value) {
  const length = builder.text.length;
  if (at >= 0 && at <= length) return builderReplace(builder, at, at, "" + value);
  throw new JStringIndexOutOfBoundsException(`offset ${at}, length ${length}`);
}

/**
 * @java #insert(int,char)
 * @type {(builder: JStringBuilder, at: number, code: number) => JStringBuilder}
 */
export const builderInsertChar = (builder, at, code) =>
  builderInsert(builder, at, stringOfChar(code));

/**
 * @java #insert(int,double)
 * @type {(builder: JStringBuilder, at: number, n: number) => JStringBuilder}
 */
export const builderInsertDouble = (builder, at, n) =>
  builderInsert(builder, at, doubleToString(n));

/**
 * @java #substring(int) #substring(int,int)
 * @type {(builder: JStringBuilder, from: number, to?: number) => string}
 */
export function builderSubstring(builder, from, to = builder.text.length) {
  checkBuilderRange(builder, from, to);
  return builder.text.slice(from, to);
}

/** @java #setLength(int) @type {(builder: JStringBuilder, length: number) => void} */
export function builderSetLength(builder, length) {
  if (length < 0)
    throw new JStringIndexOutOfBoundsException(`String index out of range: ${length}`);
  builder.text = builder.text.slice(0, length).padEnd(length, "\0");
}

/** @java #reverse() @type {(builder: JStringBuilder) => JStringBuilder} */
export function builderReverse(builder) {
  builder.text = [...builder.text].reverse().join("");
  return builder;
}

/**
 * @java #append(char[],int,int)
 * @type {(builder: JStringBuilder, codes: number[], offset: number, count: number) => JStringBuilder}
 */
export const builderAppendCharRange = (builder, codes, offset, count) =>
  builderAppendRange(builder, stringOfChars(codes), offset, offset + count);

/**
 * @java #insert(int,char[])
 * @type {(builder: JStringBuilder, at: number, codes: number[]) => JStringBuilder}
 */
export const builderInsertChars = (builder, at, codes) =>
  builderInsert(builder, at, stringOfChars(codes));

/**
 * @java #insert(int,float)
 * @type {(builder: JStringBuilder, at: number, n: number) => JStringBuilder}
 */
export const builderInsertFloat = (builder, at, n) => builderInsert(builder, at, floatToString(n));

/**
 * Storage grows by itself.
 * @java #ensureCapacity(int) #trimToSize() java.util.ArrayList#ensureCapacity(int) #trimToSize()
 * @type {(target: object) => void}
 */
export const ignoreCapacity = (target) => void nonNull(target);
