import { JDouble } from "../lang/Double.js";
import { equalsOf, hashOf, nonNull } from "../lang/Object.js";
import { JNoSuchElementException } from "../lang/exceptions.js";
/** @import { JThrowable } from "../lang/Throwable.js" */
/** @import { Lambda } from "./function/functions.js" */

/** @java java.util.Optional */
export class JOptional {
  /** @param {any} value null if empty */
  constructor(value) {
    this.value = value;
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JOptional && equalsOf(this.value, other.value);
  }

  hashCode() {
    return hashOf(this.value);
  }

  toString() {
    return this.value === null ? "Optional.empty" : `Optional[${this.value}]`;
  }

  jdkClassName() {
    return "java.util.Optional";
  }
}

/** An OptionalInt, OptionalLong or OptionalDouble. */
export class JPrimitiveOptional {
  /** @param {Primitive} primitive @param {any} value unboxed, or null if empty */
  constructor(primitive, value) {
    this.primitive = primitive;
    this.value = value;
  }

  boxedValue() {
    return this.value === null ? null : this.primitive.box(this.value);
  }

  /** @param {any} other */
  equals(other) {
    return (
      other instanceof JPrimitiveOptional &&
      other.primitive === this.primitive &&
      Object.is(this.value, other.value)
    );
  }

  hashCode() {
    return hashOf(this.boxedValue());
  }

  toString() {
    const content = this.value === null ? ".empty" : `[${this.boxedValue()}]`;
    return `Optional${this.primitive.title}${content}`;
  }
}

/** @typedef {JOptional | JPrimitiveOptional} AnyOptional */

/**
 * Sets apart the three primitives that have optionals and streams.
 * @typedef {{ title: string, box: Lambda }} Primitive
 */

/** @type {Primitive} */
export const intPrimitive = { title: "Int", box: (n) => n };

/** @type {Primitive} */
export const longPrimitive = { title: "Long", box: (n) => n };

/** @type {Primitive} */
export const doublePrimitive = { title: "Double", box: (n) => new JDouble(n) };

/** One instance, as on the JVM, where `== Optional.empty()` happens to work. */
const emptyOptional = new JOptional(null);

/** @java #empty() #ofNullable(Object) @type {(value?: any) => JOptional} */
export const optionalOfNullable = (value = null) =>
  value === null ? emptyOptional : new JOptional(value);

/** @java #of(Object) @type {(value: any) => JOptional} */
export const optionalOf = (value) => new JOptional(nonNull(value));

/**
 * @java java.util.OptionalInt#of(int) #empty()
 * @type {(value?: number | null) => JPrimitiveOptional}
 */
export const optionalInt = (value = null) => new JPrimitiveOptional(intPrimitive, value);

/**
 * @java java.util.OptionalLong#of(long) #empty()
 * @type {(value?: bigint | null) => JPrimitiveOptional}
 */
export const optionalLong = (value = null) => new JPrimitiveOptional(longPrimitive, value);

/**
 * @java java.util.OptionalDouble#of(double) #empty()
 * @type {(value?: number | null) => JPrimitiveOptional}
 */
export const optionalDouble = (value = null) => new JPrimitiveOptional(doublePrimitive, value);

/**
 * @java #isPresent() java.util.OptionalInt#isPresent() java.util.OptionalLong#isPresent()
 * @java java.util.OptionalDouble#isPresent()
 * @type {(optional: AnyOptional) => boolean}
 */
export const optionalIsPresent = (optional) => optional.value !== null;

/**
 * @java #isEmpty() java.util.OptionalInt#isEmpty() java.util.OptionalLong#isEmpty()
 * @java java.util.OptionalDouble#isEmpty()
 * @type {(optional: AnyOptional) => boolean}
 */
export const optionalIsEmpty = (optional) => optional.value === null;

/**
 * @java #get() #orElseThrow() #orElseThrow(Supplier)
 * @java java.util.OptionalInt#getAsInt() #orElseThrow() #orElseThrow(Supplier)
 * @java java.util.OptionalLong#getAsLong() #orElseThrow() #orElseThrow(Supplier)
 * @java java.util.OptionalDouble#getAsDouble() #orElseThrow() #orElseThrow(Supplier)
 * @type {(optional: AnyOptional, failure?: () => JThrowable) => any}
 */
export function optionalGet(optional, failure) {
  if (optional.value !== null) return optional.value;
  throw failure ? nonNull(failure()) : new JNoSuchElementException("No value present");
}

/**
 * @java #orElse(Object) java.util.OptionalInt#orElse(int) java.util.OptionalLong#orElse(long)
 * @java java.util.OptionalDouble#orElse(double)
 * @type {(optional: AnyOptional, fallback: any) => any}
 */
export const optionalOrElse = (optional, fallback) => optional.value ?? fallback;

/**
 * @java #orElseGet(Supplier) java.util.OptionalInt#orElseGet(IntSupplier)
 * @java java.util.OptionalLong#orElseGet(LongSupplier)
 * @java java.util.OptionalDouble#orElseGet(DoubleSupplier)
 * @type {(optional: AnyOptional, fallback: () => any) => any}
 */
export const optionalOrElseGet = (optional, fallback) => optional.value ?? fallback();

/**
 * @java #ifPresent(Consumer) #ifPresentOrElse(Consumer,Runnable)
 * @java java.util.OptionalInt#ifPresent(IntConsumer) #ifPresentOrElse(IntConsumer,Runnable)
 * @java java.util.OptionalLong#ifPresent(LongConsumer) #ifPresentOrElse(LongConsumer,Runnable)
 * @java java.util.OptionalDouble#ifPresent(DoubleConsumer)
 * @java java.util.OptionalDouble#ifPresentOrElse(DoubleConsumer,Runnable)
 * @type {(optional: AnyOptional, action: Lambda, otherwise?: () => void) => void}
 */
export const optionalIfPresent = ({ value }, action, otherwise) =>
  value === null ? otherwise?.() : action(value);

/** @java #filter(Predicate) @type {(optional: JOptional, test: Lambda) => JOptional} */
export const optionalFilter = (optional, test) =>
  optional.value === null || test(optional.value) ? optional : emptyOptional;

/** @java #map(Function) @type {(optional: JOptional, change: Lambda) => JOptional} */
export const optionalMap = (optional, change) =>
  optional.value === null ? optional : optionalOfNullable(change(optional.value));

/** @java #flatMap(Function) @type {(optional: JOptional, change: Lambda) => JOptional} */
export const optionalFlatMap = (optional, change) =>
  optional.value === null ? optional : nonNull(change(optional.value));

/** @java #or(Supplier) @type {(optional: JOptional, fallback: () => JOptional) => JOptional} */
export const optionalOr = (optional, fallback) =>
  optional.value === null ? nonNull(fallback()) : optional;
