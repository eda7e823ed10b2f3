import { JIndexOutOfBoundsException, JNullPointerException } from "../lang/exceptions.js";
import { arraysHash } from "./Arrays.js";
import { outOfBounds } from "./List.js";
/** @import { Order } from "./Comparator.js" */

/** @java #isNull(Object) @type {(value: any) => boolean} */
export const objectsIsNull = (value) => value === null;

/** @java #nonNull(Object) @type {(value: any) => boolean} */
export const objectsNonNull = (value) => value !== null;

/** @java #toString(Object,String) @type {(value: any, fallback: string) => string} */
export const objectsToString = (value, fallback) => (value === null ? fallback : "" + value);

/** @java #hash(Object[]) @type {(values: any[] | null) => number} */
export const objectsHash = (values) => arraysHash(values);

/** @java #compare(Object,Object,Comparator) @type {(a: any, b: any, order: Order) => number} */
export const objectsCompare = (a, b, order) => (a === b ? 0 : order(a, b));

/**
 * @java #requireNonNull(Object,String) #requireNonNull(Object,Supplier)
 * @type {(value: any, message: string | null | (() => string)) => any}
 */
export function requireNonNull(value, message) {
  if (value !== null) return value;
  throw new JNullPointerException(typeof message === "function" ? message() : message);
}

/** @java #requireNonNullElse(Object,Object) @type {(value: any, fallback: any) => any} */
export const requireNonNullElse = (value, fallback) =>
  value ?? requireNonNull(fallback, "defaultObj");

/**
 * @java #requireNonNullElseGet(Object,Supplier)
 * @type {(value: any, fallback: () => any) => any}
 */
export const requireNonNullElseGet = (value, fallback) =>
  value ?? requireNonNull(fallback(), "supplier.get()");

/** @java #checkIndex(int,int) @type {(index: number, length: number) => number} */
export function objectsCheckIndex(index, length) {
  if (index < 0 || index >= length)
    throw new JIndexOutOfBoundsException(outOfBounds(index, length));
  return index;
}

/**
 * @java #checkFromToIndex(int,int,int)
 * @type {(from: number, to: number, length: number) => number}
 */
export function objectsCheckRange(from, to, length) {
  if (from >= 0 && from <= to && to <= length) return from;
  throw new JIndexOutOfBoundsException(`Range [${from}, ${to}) out of bounds for length ${length}`);
}
