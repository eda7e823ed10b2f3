import { identityHash } from "../lang/Object.js";
import { JCloneNotSupportedException, JRuntimeException, caught } from "../lang/exceptions.js";

/** The root of the application's classes. */
export class JObject {
  className() {
    return "java.lang.Object";
  }

  /** @param {any} other @returns {boolean} */
  equals(other) {
    return this === other;
  }

  hashCode() {
    return identityHash(this);
  }

  toString() {
    return this.className() + "@" + (this.hashCode() >>> 0).toString(16);
  }
}

/**
 * `==` on references that may be boxes, of which the JVM has one for each small value.
 * @type {(a: any, b: any) => boolean}
 */
export function isSameObject(a, b) {
  const sameSmall = a?.v >= -128 && a.v < 128 && a.v === b?.v && a.constructor === b.constructor;
  return a === b || (sameSmall && !/Double|Float/.test(a.className()));
}

/** @java java.lang.AutoCloseable @type {(value: any) => boolean} */
export const isCloseable = (value) => !!value?.close;

/** @java java.lang.MatchException */
export class JMatchException extends JRuntimeException {
  className() {
    return "java.lang.MatchException";
  }
}

/** What a record's own accessor gives to a pattern. @type {<T>(accessor: () => T) => T} */
export function componentToMatch(accessor) {
  try {
    return accessor();
  } catch (thrown) {
    throw new JMatchException(caught(thrown));
  }
}

/**
 * Runs a library superclass's constructor late, as Java's `super(...)` may: the object takes the
 * state of one that was just made.
 * @type {(object: object, made: object) => void}
 */
export function adoptState(object, made) {
  Object.assign(object, made);
  if (made instanceof Error) Object.assign(object, { message: made.message, cause: made.cause });
}



/** @type {(object: any) => any} */
export function cloneObject(object) {
  return Object.assign(new object.constructor(), object);
}

/** For a class that is not Cloneable, though a subclass may be. @type {(object: any) => any} */
export function cloneIfAllowed(object) {
  if (!object.allowsCloning) throw new JCloneNotSupportedException(object.className());
  return cloneObject(object);
}

/** @type {<T>(iterator: {hasNext(): boolean, next(): T}) => Generator<T>} */
export function* stepThrough(iterator) {
  while (iterator.hasNext()) yield iterator.next();
}
