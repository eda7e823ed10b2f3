import { doubleCompare } from "../lang/Double.js";
import { compareOf } from "../lang/Object.js";

/** @typedef {(a: any, b: any) => number} Order */

/** @java #naturalOrder() @type {() => Order} */
export const naturalOrder = () => compareOf;

/**
 * @java #reverseOrder() #reversed() java.util.Collections#reverseOrder() #reverseOrder(Comparator)
 * @type {(order?: Order | null) => Order & { inverse?: Order | null }}
 */
export function reverseOrder(order) {
  const reversed = (/** @type {any} */ a, /** @type {any} */ b) => (order ?? compareOf)(b, a);
  // An action's encoder tells the usual orders apart by this.
  reversed.inverse = order ?? compareOf;
  return reversed;
}

/**
 * @java #comparing(Function) #comparing(Function,Comparator) #comparingInt(ToIntFunction)
 * @java #comparingLong(ToLongFunction)
 * @type {(key: (item: any) => any, order?: Order) => Order}
 */
export function comparing(key, order = compareOf) {
  return (a, b) => order(key(a), key(b));
}

/** @java #comparingDouble(ToDoubleFunction) @type {(key: (item: any) => number) => Order} */
export const comparingDouble = (key) => comparing(key, doubleCompare);

/** @java #thenComparing(Comparator) @type {(first: Order, second: Order) => Order} */
export const thenComparing = (first, second) => (a, b) => first(a, b) || second(a, b);

/**
 * @java #thenComparing(Function) #thenComparing(Function,Comparator)
 * @java #thenComparingInt(ToIntFunction) #thenComparingLong(ToLongFunction)
 * @type {(first: Order, key: (item: any) => any, order?: Order) => Order}
 */
export const thenComparingKey = (first, key, order) => thenComparing(first, comparing(key, order));

/**
 * @java #thenComparingDouble(ToDoubleFunction)
 * @type {(first: Order, key: (item: any) => number) => Order}
 */
export const thenComparingDouble = (first, key) => thenComparing(first, comparingDouble(key));

/** @java #nullsFirst(Comparator) @type {(order: Order | null) => Order} */
export const nullsFirst = (order) => (a, b) =>
  a === null || b === null ? +(b === null) - +(a === null) : (order?.(a, b) ?? 0);

/** @java #nullsLast(Comparator) @type {(order: Order | null) => Order} */
export const nullsLast = (order) => (a, b) =>
  a === null || b === null ? +(a === null) - +(b === null) : (order?.(a, b) ?? 0);
