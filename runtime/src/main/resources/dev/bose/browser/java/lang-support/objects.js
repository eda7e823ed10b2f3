import { identityHash } from "../lang/Object.js";
import { JClassCastException, JRuntimeException } from "../lang/exceptions.js";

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

/** @type {<T>(value: T, test: (value: T) => boolean) => T} */
export function checkCast(value, test) {
  if (value === null || value === undefined || test(value)) return value;
  throw new JClassCastException();
}

/** @java java.lang.MatchException */
export class JMatchException extends JRuntimeException {
  className() {
    return "java.lang.MatchException";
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

/**
 * The object as a function, for a class that implements one of the library's functional interfaces.
 * @type {(object: any) => any}
 */
export function makeCallable(object) {
  /** @type {any} */
  const callable = (/** @type {any[]} */ ...values) => callable.invokeAsFunction(...values);
  // An enum has a name of its own.
  delete callable.name;
  return Object.assign(Object.setPrototypeOf(callable, Object.getPrototypeOf(object)), object);
}

/** @type {(object: any) => any} */
export function cloneObject(object) {
  return Object.assign(new object.constructor(), object);
}

/** @type {<T>(iterator: {hasNext(): boolean, next(): T}) => Generator<T>} */
export function* stepThrough(iterator) {
  while (iterator.hasNext()) yield iterator.next();
}
