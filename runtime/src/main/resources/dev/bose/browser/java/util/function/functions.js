import { equalsOf } from "../../lang/Object.js";
/** @import { Order } from "../Comparator.js" */

// A value of a functional interface is a function, so only the default and static methods are here.

/** @typedef {(...values: any[]) => any} Lambda */

/** @type {(value: any) => any} */
export const unchanged = (value) => value;

/**
 * @java java.util.function.Function#identity() java.util.function.UnaryOperator#identity()
 * @java java.util.function.IntUnaryOperator#identity()
 * @java java.util.function.LongUnaryOperator#identity()
 * @java java.util.function.DoubleUnaryOperator#identity()
 * @type {() => Lambda}
 */
export const functionIdentity = () => unchanged;

/**
 * @java java.util.function.Function#andThen(Function)
 * @java java.util.function.BiFunction#andThen(Function)
 * @java java.util.function.IntUnaryOperator#andThen(IntUnaryOperator)
 * @java java.util.function.LongUnaryOperator#andThen(LongUnaryOperator)
 * @java java.util.function.DoubleUnaryOperator#andThen(DoubleUnaryOperator)
 * @type {(first: Lambda, second: Lambda) => Lambda}
 */
export function functionAndThen(first, second) {
  return (...values) => second(first(...values));
}

/**
 * @java java.util.function.Function#compose(Function)
 * @java java.util.function.IntUnaryOperator#compose(IntUnaryOperator)
 * @java java.util.function.LongUnaryOperator#compose(LongUnaryOperator)
 * @java java.util.function.DoubleUnaryOperator#compose(DoubleUnaryOperator)
 * @type {(second: Lambda, first: Lambda) => Lambda}
 */
export const functionCompose = (second, first) => functionAndThen(first, second);

/**
 * @java java.util.function.Consumer#andThen(Consumer)
 * @java java.util.function.BiConsumer#andThen(BiConsumer)
 * @java java.util.function.IntConsumer#andThen(IntConsumer)
 * @java java.util.function.LongConsumer#andThen(LongConsumer)
 * @java java.util.function.DoubleConsumer#andThen(DoubleConsumer)
 * @type {(first: Lambda, second: Lambda) => Lambda}
 */
export function consumerAndThen(first, second) {
  return (...values) => {
    first(...values);
    second(...values);
  };
}

/**
 * @java java.util.function.Predicate#and(Predicate) java.util.function.BiPredicate#and(BiPredicate)
 * @java java.util.function.IntPredicate#and(IntPredicate)
 * @java java.util.function.LongPredicate#and(LongPredicate)
 * @java java.util.function.DoublePredicate#and(DoublePredicate)
 * @type {(first: Lambda, second: Lambda) => Lambda}
 */
export function predicateAnd(first, second) {
  return (...values) => first(...values) && second(...values);
}

/**
 * @java java.util.function.Predicate#or(Predicate) java.util.function.BiPredicate#or(BiPredicate)
 * @java java.util.function.IntPredicate#or(IntPredicate)
 * @java java.util.function.LongPredicate#or(LongPredicate)
 * @java java.util.function.DoublePredicate#or(DoublePredicate)
 * @type {(first: Lambda, second: Lambda) => Lambda}
 */
export function predicateOr(first, second) {
  return (...values) => first(...values) || second(...values);
}

/**
 * @java java.util.function.Predicate#negate() #not(Predicate)
 * @java java.util.function.BiPredicate#negate() java.util.function.IntPredicate#negate()
 * @java java.util.function.LongPredicate#negate() java.util.function.DoublePredicate#negate()
 * @type {(test: Lambda) => Lambda}
 */
export function predicateNot(test) {
  return (...values) => !test(...values);
}

/** @java java.util.function.Predicate#isEqual(Object) @type {(target: any) => Lambda} */
export const predicateIsEqual = (target) => (value) => equalsOf(target, value);

/** @java java.util.function.BinaryOperator#minBy(Comparator) @type {(order: Order) => Lambda} */
export const lesserBy = (order) => (a, b) => (order(a, b) <= 0 ? a : b);

/** @java java.util.function.BinaryOperator#maxBy(Comparator) @type {(order: Order) => Lambda} */
export const greaterBy = (order) => (a, b) => (order(a, b) >= 0 ? a : b);
