import { narrowToInt, narrowToLong } from "../lang-support/numbers.js";
import { JCharacter } from "./Character.js";
import { floatOfDecimal } from "./Float.js";
import { intParse, isInteger } from "./Integer.js";
import { isLong } from "./Long.js";
import { JClassCastException, JNumberFormatException } from "./exceptions.js";

/** A boxed primitive that JavaScript cannot tell from an `int`. */
export class JBox {
  /** @param {number} v */
  constructor(v) {
    this.v = v;
  }

  /** @java java.lang.Object#equals(Object) @param {any} other */
  equals(other) {
    return other?.constructor === this.constructor && Object.is(this.v, other.v);
  }

  /** @java java.lang.Object#hashCode() */
  hashCode() {
    return this.v;
  }

  /** @java java.lang.Comparable#compareTo(Object) @param {JBox} other */
  compareTo(other) {
    return this.v - valueOfPeer(this, other);
  }

  toString() {
    return "" + this.v;
  }
}

/**
 * Sorting a `List<Number>` can bring any two boxes together, and the JVM compares only equal types.
 * @type {(box: JBox, other: JBox) => number}
 */
export function valueOfPeer(box, other) {
  if (other.constructor !== box.constructor) throw new JClassCastException();
  return other.v;
}

/** @java java.lang.Short */
export class JShort extends JBox {
  className() {
    return "java.lang.Short";
  }
}

/** @java java.lang.Byte */
export class JByte extends JBox {
  className() {
    return "java.lang.Byte";
  }
}

/** @java java.lang.Number @type {(value: any) => boolean} */
export const isNumber = (value) =>
  isInteger(value) ||
  isLong(value) ||
  !!value?.wholePart ||
  (value instanceof JBox && !(value instanceof JCharacter));

// The big numbers have `wholePart()`, and a `toString()` that JavaScript can read.

/** @java #longValue() @type {(n: any) => bigint} */
export const numberLong = (n) =>
  n.wholePart ? BigInt.asIntN(64, n.wholePart()) : isLong(n) ? n : narrowToLong(n.v ?? n);

/** @java #intValue() @type {(n: any) => number} */
export const numberInt = (n) =>
  n.wholePart || isLong(n) ? Number(BigInt.asIntN(32, numberLong(n))) : narrowToInt(n.v ?? n);

/** @java #shortValue() @type {(n: any) => number} */
export const numberShort = (n) => (numberInt(n) << 16) >> 16;

/** @java #byteValue() @type {(n: any) => number} */
export const numberByte = (n) => (numberInt(n) << 24) >> 24;

/** @java #doubleValue() @type {(n: any) => number} */
export const numberDouble = (n) => n.v ?? Number(n);

/** @java #floatValue() @type {(n: any) => number} */
export const numberFloat = (n) => (n.v === undefined ? floatOfDecimal(`${n}`) : Math.fround(n.v));

/**
 * @java java.lang.Double#compareTo(Double) java.lang.Float#compareTo(Float)
 * @java java.lang.Short#compareTo(Short) java.lang.Byte#compareTo(Byte)
 * @java java.lang.Character#compareTo(Character)
 * @type {(a: JBox, b: JBox) => number}
 */
export const compareBoxes = (a, b) => a.compareTo(b);

/**
 * @java java.lang.Short#compare(short,short) java.lang.Byte#compare(byte,byte)
 * @java java.lang.Character#compare(char,char)
 * @type {(a: number, b: number) => number}
 */
export const compareSmall = (a, b) => a - b;

/** @type {(text: string, radix: number, limit: number) => number} */
function parseSmall(text, radix, limit) {
  const value = intParse(text, radix);
  if (value >= -limit && value < limit) return value;
  throw new JNumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/**
 * @java java.lang.Short#parseShort(String) #parseShort(String,int)
 * @type {(text: string, radix?: number) => number}
 */
export const shortParse = (text, radix = 10) => parseSmall(text, radix, 32768);

/**
 * @java java.lang.Byte#parseByte(String) #parseByte(String,int)
 * @type {(text: string, radix?: number) => number}
 */
export const byteParse = (text, radix = 10) => parseSmall(text, radix, 128);

/** @java java.lang.Short#valueOf(short) @type {(n: number) => JShort} */
export const shortValueOf = (n) => new JShort(n);

/** @java java.lang.Byte#valueOf(byte) @type {(n: number) => JByte} */
export const byteValueOf = (n) => new JByte(n);

/** @java java.lang.Byte#toUnsignedInt(byte) @type {(n: number) => number} */
export const byteToUnsigned = (n) => n & 255;

/** @java java.lang.Short#toUnsignedInt(short) @type {(n: number) => number} */
export const shortToUnsigned = (n) => n & 0xffff;

/**
 * @java java.lang.Short#valueOf(String) #valueOf(String,int)
 * @type {(text: string, radix?: number) => JShort}
 */
export const shortValueOfText = (text, radix) => new JShort(shortParse(text, radix));

/**
 * @java java.lang.Byte#valueOf(String) #valueOf(String,int)
 * @type {(text: string, radix?: number) => JByte}
 */
export const byteValueOfText = (text, radix) => new JByte(byteParse(text, radix));
