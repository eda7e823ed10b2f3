// A Class is the JavaScript class, or Number, BigInt, Boolean or String for those primitives.

import { JClassCastException } from "../lang/exceptions.js";
import { JEnum } from "./Enum.js";
import { JRecord } from "./Record.js";
import { JObject } from "./objects.js";

/** @java java.lang.Object#getClass() @type {(value: any) => any} */
export const classOfValue = (value) => value.constructor;

/** What class literals told about the library's classes. @type {Map<any, [string, boolean]>} */
const literalClasses = new Map();

/**
 * Java does not say what the classes behind `List.of`, iterators and lambdas are called.
 * @java java.lang.Class#getName()
 * @type {(type: any) => string}
 */
export function nameOfClass(type) {
  const plain = ["String", "Integer", "Long", "Boolean"][
    [String, Number, BigInt, Boolean].indexOf(type)
  ];
  if (plain) return "java.lang." + plain;
  const { prototype } = type;
  return (
    literalClasses.get(type)?.[0] ??
    prototype.className?.() ??
    prototype.jdkClassName?.() ??
    "java.lang.Unnamed"
  );
}

/** @java java.lang.Class#getSimpleName() @type {(type: any) => string} */
export function simpleNameOfClass(type) {
  return Object.hasOwn(type.prototype, "simpleClassName")
    ? type.prototype.simpleClassName()
    : nameOfClass(type).replace(/^.*[.$]\d*/, "");
}

/** @java java.lang.Class#isInterface() @type {(type: any) => boolean} */
export const isInterfaceClass = (type) =>
  literalClasses.get(type)?.[1] ?? Object.hasOwn(type, Symbol.hasInstance);

/** @java java.lang.Class#isArray() @type {(type: any) => boolean} */
export const isArrayClass = (type) => type === Array || !!type.arraySupertypes;

/** @java java.lang.Class#isEnum() @type {(type: any) => boolean} */
export const isEnumClass = (type) => Object.getPrototypeOf(type) === JEnum;

/** @java java.lang.Class#isRecord() @type {(type: any) => boolean} */
export const isRecordClass = (type) => Object.getPrototypeOf(type) === JRecord;

/** @java java.lang.Class#toString() @type {(type: any) => string} */
export function classToString(type) {
  if (!type) return "null";
  return (isInterfaceClass(type) ? "interface " : "class ") + nameOfClass(type);
}

/** The class, which from now on turns into Java's text for it. @type {(type: any) => any} */
export function printableClass(type) {
  if (!type || Object.hasOwn(type, Symbol.toPrimitive)) return type;
  return Object.defineProperty(type, Symbol.toPrimitive, { value: () => classToString(type) });
}

/** The literal of a library class. @type {(type: any, name: string, isInterface: boolean) => any} */
export function namedClass(type, name, isInterface) {
  literalClasses.set(type, [name, isInterface]);
  return printableClass(type);
}

/** @type {Map<string, any>} */
const testedClasses = new Map();

/**
 * The literal of a type, like Number, that the library knows only by a test.
 * @type {(test: (value: any) => boolean, name: string, isInterface: boolean) => any}
 */
export function testedClass(test, name, isInterface) {
  if (!testedClasses.has(name)) {
    const type = Object.defineProperty(class {}, Symbol.hasInstance, { value: test });
    testedClasses.set(name, namedClass(type, name, isInterface));
  }
  return testedClasses.get(name);
}

/** @java java.lang.Class#isInstance(Object) @type {(type: any, value: any) => boolean} */
export function isInstanceOfClass(type, value) {
  return value !== null && (type === JObject || value.constructor === type || value instanceof type);
}

/** @java java.lang.Class#isAssignableFrom(Class) @type {(type: any, other: any) => boolean} */
export function isAssignableFromClass(type, other) {
  if (other.arraySupertypes?.().includes(nameOfClass(type))) return true;
  const sample = ["", 0, 0n, false].find((value) => value.constructor === other);
  return type === other || isInstanceOfClass(type, sample ?? other.prototype);
}

/** @java java.lang.Class#cast(Object) @type {(type: any, value: any) => any} */
export function castToClass(type, value) {
  if (value === null || isInstanceOfClass(type, value)) return value;
  const from = nameOfClass(value.constructor);
  throw new JClassCastException(`Cannot cast ${from} to ${nameOfClass(type)}`);
}

/** @java java.lang.Class#getEnumConstants() @type {(type: any) => any[] | null} */
export const constantsOfClass = (type) => (isEnumClass(type) ? type.values() : null);
