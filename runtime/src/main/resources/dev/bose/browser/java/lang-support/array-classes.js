// In a program that can tell the class of an array, that class is the array's own `constructor`.
// One that came from the server may have none.

import { doubleToString } from "../lang/Double.js";
import { floatToString } from "../lang/Float.js";
import { identityHash, stringOf } from "../lang/Object.js";
import { stringOfChar } from "../lang/String.js";
import { JRuntimeException, JUnsupportedOperationException } from "../lang/exceptions.js";
import { nameOfClass } from "./Class.js";
import { checkElement } from "./arrays.js";

/** @java java.lang.ArrayStoreException #<init>() #<init>(String) */
export class JArrayStoreException extends JRuntimeException {
  className() {
    return "java.lang.ArrayStoreException";
  }
}

/**
 * The translator writes a subclass for each array type. It has `className()`, a static
 * `arraySupertypes()`, and a static `rowClass()` or `holdsElement(value)` if it holds references.
 */
export class JArrayClass {
  /** @this {any} @param {any} value */
  static [Symbol.hasInstance](value) {
    return (
      Array.isArray(value) &&
      classOfArray(value).arraySupertypes().includes(this.prototype.className())
    );
  }
}

/** @type {(array: any[]) => any} */
function classOfArray(array) {
  if (array.constructor !== Array) return array.constructor;
  throw new JUnsupportedOperationException("The class of an array from the server is not known");
}

/** @this {any} */
function arrayText() {
  return this.constructor.prototype.className() + "@" + identityHash(this).toString(16);
}

/** @type {(array: any[], type: any) => void} */
function setArrayClass(array, type) {
  array.constructor = type;
  array.toString = arrayText;
}

/** Gives a class to an array that has none, and to its rows. @type {(array: any, type: any) => any} */
export function typedArray(array, type) {
  if (array?.constructor === Array) {
    setArrayClass(array, type);
    if (type.rowClass) for (const row of array) typedArray(row, type.rowClass());
  }
  return array;
}

/** @type {(array: any[], model: any[]) => any[]} */
export function typedLike(array, model) {
  if (model.constructor !== Array) setArrayClass(array, model.constructor);
  return array;
}

/** @type {(array: any[]) => any[]} */
export const cloneArray = (array) => typedLike(array.slice(), array);

/** The test of a cast, which an array of no known class passes. @type {(value: any, type: any) => boolean} */
export const mayBeArrayOf = (value, type) => value.constructor === Array || value instanceof type;

/** @type {(array: any, value: any) => void} */
function checkStore({ constructor: type }, value) {
  if (value === null) return;
  const fits = type.rowClass ? mayBeArrayOf(value, type.rowClass()) : type.holdsElement?.(value);
  if (fits === false) throw new JArrayStoreException(nameOfClass(value.constructor));
}

/** @type {<T>(array: T[], index: number, value: T) => T} */
export function storeChecked(array, index, value) {
  checkElement(array, index);
  checkStore(array, value);
  return (array[index] = value);
}

/** An array that the library has just filled. @type {(array: any[]) => any[]} */
export function checkElements(array) {
  for (const value of array) checkStore(array, value);
  return array;
}

/** A view of an array, through which the library's stores are checked. @type {(array: any[]) => any[]} */
export const guardedArray = (array) =>
  new Proxy(array, {
    set(target, key, value) {
      checkStore(target, value);
      return Reflect.set(target, key, value);
    },
  });

/**
 * `Arrays.deepToString`, where only an inner array's class tells how its numbers are written.
 * @type {(array: any[] | null, around?: any[][]) => string}
 */
export function mixedArrayToString(array, around = []) {
  if (!array) return "null";
  if (around.includes(array)) return "[...]";
  /** @type {Record<string, (n: number) => string>} */
  const numbers = { "[C": stringOfChar, "[D": doubleToString, "[F": floatToString };
  const show = (around.length && numbers[nameOfClass(classOfArray(array))]) || stringOf;
  const parts = array.map((item) =>
    Array.isArray(item) ? mixedArrayToString(item, [...around, array]) : show(item),
  );
  return `[${parts.join(", ")}]`;
}
