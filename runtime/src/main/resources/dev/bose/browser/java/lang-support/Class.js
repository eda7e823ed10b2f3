// A Class is the JavaScript class, or Number, BigInt, Boolean or String for those primitives.

import { JClassCastException, JUnsupportedOperationException } from "../lang/exceptions.js";
import { JCharacter } from "../lang/Character.js";
import { JDouble } from "../lang/Double.js";
import { JFloat } from "../lang/Float.js";
import { JByte, JShort } from "../lang/Number.js";
import { JObject } from "./objects.js";

/** @java java.lang.Object#getClass() @type {(value: any) => any} */
export const classOfValue = (value) => value.constructor;

/** @java java.lang.Class#getName() @type {(type: any) => string} */
export function nameOfClass(type) {
  const classes = [String, Number, BigInt, Boolean, JDouble, JFloat, JShort, JByte, JCharacter];
  const names = "String Integer Long Boolean Double Float Short Byte Character".split(" ");
  const known = names[classes.indexOf(type)];
  if (known) return "java.lang." + known;
  if (type.prototype.className) return type.prototype.className();
  throw new JUnsupportedOperationException("The browser does not know this class's name");
}

/** @java java.lang.Class#getSimpleName() @type {(type: any) => string} */
export function simpleNameOfClass(type) {
  return nameOfClass(type).replace(/^.*[.$]\d*/, "");
}

/** @java java.lang.Class#toString() @type {(type: any) => string} */
export function classToString(type) {
  if (!type) return "null";
  return (Object.hasOwn(type, Symbol.hasInstance) ? "interface " : "class ") + nameOfClass(type);
}

/** @java java.lang.Class#isInstance(Object) @type {(type: any, value: any) => boolean} */
export function isInstanceOfClass(type, value) {
  return value !== null && (type === JObject || Object(value) instanceof type);
}

/** @java java.lang.Class#cast(Object) @type {(type: any, value: any) => any} */
export function castToClass(type, value) {
  if (value === null || isInstanceOfClass(type, value)) return value;
  throw new JClassCastException();
}

/** @java java.lang.Class#getEnumConstants() @type {(type: any) => any[] | null} */
export const constantsOfClass = (type) => type.values?.() ?? null;
