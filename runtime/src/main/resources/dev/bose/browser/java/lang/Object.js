import { JClassCastException } from "./exceptions.js";

// Strings, numbers, arrays and functions have none of Object's methods, so calls go through these.

/**
 * The value itself. Null fails with the engine's TypeError, which `caught` turns into a
 * NullPointerException, so that a check costs no exception class.
 * @java java.util.Objects#requireNonNull(Object)
 * @type {<T>(value: T) => NonNullable<T>}
 */
export function nonNull(value) {
  if (value === null || value === undefined) throw new TypeError("Unexpected null");
  return value;
}

/**
 * @java java.lang.String#valueOf(Object) #valueOf(int) #valueOf(long) #valueOf(boolean)
 * @java java.util.Objects#toString(Object) java.lang.Boolean#toString(boolean)
 * @java java.lang.Integer#toString(int) java.lang.Long#toString(long)
 * @java java.lang.Short#toString(short) java.lang.Byte#toString(byte)
 * @type {(value: any) => string}
 */
export function stringOf(value) {
  return "" + value;
}

/** @java java.util.Objects#equals(Object,Object) @type {(a: any, b: any) => boolean} */
export function equalsOf(a, b) {
  return a === b || !!a?.equals?.(b);
}

/**
 * @java java.util.Objects#hashCode(Object) java.lang.Boolean#hashCode(boolean)
 * @java java.lang.Integer#hashCode(int) java.lang.Short#hashCode(short)
 * @java java.lang.Byte#hashCode(byte) java.lang.Character#hashCode(char)
 * @java java.lang.Long#hashCode(long)
 * @type {(value: any) => number}
 */
export function hashOf(value) {
  switch (typeof value) {
    case "number":
      return value;
    case "boolean":
      return value ? 1231 : 1237;
    case "bigint":
      return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
    case "string": {
      let hash = 0;
      for (let i = 0; i < value.length; i++) hash = (hash * 31 + value.charCodeAt(i)) | 0;
      return hash;
    }
    default:
      return value?.hashCode ? value.hashCode() : identityHash(value);
  }
}

/** @type {WeakMap<object, number>} */
const identityHashes = new WeakMap();
let lastIdentityHash = 0;

/** @java java.lang.System#identityHashCode(Object) @type {(value: any) => number} */
export function identityHash(value) {
  if (Object(value) !== value) return value === null ? 0 : hashOf(value);
  if (!identityHashes.has(value)) identityHashes.set(value, ++lastIdentityHash);
  return /** @type {number} */ (identityHashes.get(value));
}

/** @java java.lang.Comparable#compareTo(Object) @type {(a: any, b: any) => number} */
export function compareOf(a, b) {
  if (a.compareTo) return a.compareTo(b);
  if (Object(a) === a || typeof a !== typeof nonNull(b)) throw new JClassCastException();
  return typeof a === "string" ? stringCompare(a, b) : comparePrimitives(a, b);
}

/**
 * @java java.lang.Integer#compare(int,int) java.lang.Long#compare(long,long)
 * @java java.lang.Boolean#compare(boolean,boolean)
 * @type {<T>(a: T, b: T) => number}
 */
export function comparePrimitives(a, b) {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** @java java.lang.String#compareTo(String) @type {(a: string, b: string) => number} */
export function stringCompare(a, b) {
  for (let i = 0; i < a.length && i < b.length; i++) {
    if (a[i] !== b[i]) return a.charCodeAt(i) - b.charCodeAt(i);
  }
  return a.length - b.length;
}

/** @java #toString() java.lang.CharSequence#toString() @type {(value: any) => string} */
export function objectToString(value) {
  return value.toString();
}

/** @java #equals(Object) @type {(a: any, b: any) => boolean} */
export function objectEquals(a, b) {
  return a.equals ? a.equals(b) : a === b;
}

/** @java #hashCode() @type {(value: any) => number} */
export function objectHash(value) {
  return hashOf(nonNull(value));
}

/** @java java.lang.Comparable @type {(value: any) => boolean} */
export function isComparable(value) {
  return value !== null && (Object(value) !== value || !!value.compareTo);
}

/** The Java name of a value's class, where the value knows it. @type {(value: any) => string} */
export function classNameOf(value) {
  /** @type {Record<string, string>} */
  const plain = { number: "Integer", bigint: "Long", string: "String", boolean: "Boolean" };
  return value.className?.() ?? `java.lang.${plain[typeof value] ?? "Object"}`;
}
