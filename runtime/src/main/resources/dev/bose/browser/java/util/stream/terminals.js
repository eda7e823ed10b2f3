import { nonNull } from "../../lang/Object.js";
import { iteratorOver } from "../Iterator.js";
import { JImmutableList } from "../List.js";
import { optionalOfNullable } from "../Optional.js";
import { greaterBy, lesserBy } from "../function/functions.js";
import { streamItems } from "./Stream.js";
/** @import { Order } from "../Comparator.js" */
/** @import { JIterator } from "../Iterator.js" */
/** @import { JList } from "../List.js" */
/** @import { JOptional } from "../Optional.js" */
/** @import { Lambda } from "../function/functions.js" */
/** @import { Collector } from "./Collectors.js" */
/** @import { JStream } from "./Stream.js" */

/**
 * @java java.util.stream.Stream#forEach(Consumer) #forEachOrdered(Consumer)
 * @java java.util.stream.IntStream#forEach(IntConsumer) #forEachOrdered(IntConsumer)
 * @java java.util.stream.LongStream#forEach(LongConsumer) #forEachOrdered(LongConsumer)
 * @java java.util.stream.DoubleStream#forEach(DoubleConsumer) #forEachOrdered(DoubleConsumer)
 * @type {(stream: JStream, action: Lambda) => void}
 */
export function streamForEach(stream, action) {
  for (const item of streamItems(stream)) action(item);
}

/**
 * @java java.util.stream.Stream#toArray()
 * @java java.util.stream.IntStream#toArray()
 * @java java.util.stream.LongStream#toArray()
 * @java java.util.stream.DoubleStream#toArray()
 * @type {(stream: JStream) => any[]}
 */
export const streamToArray = (stream) => [...streamItems(stream)];

/**
 * @java java.util.stream.Stream#toArray(IntFunction)
 * @type {(stream: JStream, create: (size: number) => any[]) => any[]}
 */
export function streamToNewArray(stream, create) {
  const items = streamToArray(stream);
  return Object.assign(create(items.length), items);
}

/** @java java.util.stream.Stream#toList() @type {(stream: JStream) => JList} */
export const streamToList = (stream) => new JImmutableList(streamToArray(stream));

/**
 * @java java.util.stream.Stream#iterator() java.util.stream.IntStream#iterator()
 * @java java.util.stream.LongStream#iterator()
 * @type {(stream: JStream) => JIterator}
 */
export const streamIterator = (stream) => iteratorOver(streamItems(stream));

/**
 * @java java.util.PrimitiveIterator.OfInt#nextInt() java.util.PrimitiveIterator.OfLong#nextLong()
 * @type {(iterator: JIterator) => any}
 */
export const iteratorNextWhole = (iterator) => iterator.next();

/**
 * @java java.util.stream.Stream#count()
 * @java java.util.stream.IntStream#count()
 * @java java.util.stream.LongStream#count()
 * @java java.util.stream.DoubleStream#count()
 * @type {(stream: JStream) => bigint}
 */
export function streamCount(stream) {
  const items = streamItems(stream);
  return BigInt(stream.counter?.() ?? [...items].length);
}

/**
 * @java java.util.stream.Stream#anyMatch(Predicate)
 * @java java.util.stream.IntStream#anyMatch(IntPredicate)
 * @java java.util.stream.LongStream#anyMatch(LongPredicate)
 * @java java.util.stream.DoubleStream#anyMatch(DoublePredicate)
 * @type {(stream: JStream, test: Lambda) => boolean}
 */
export function streamAnyMatch(stream, test) {
  for (const item of streamItems(stream)) if (test(item)) return true;
  return false;
}

/**
 * @java java.util.stream.Stream#allMatch(Predicate)
 * @java java.util.stream.IntStream#allMatch(IntPredicate)
 * @java java.util.stream.LongStream#allMatch(LongPredicate)
 * @java java.util.stream.DoubleStream#allMatch(DoublePredicate)
 * @type {(stream: JStream, test: Lambda) => boolean}
 */
export const streamAllMatch = (stream, test) => !streamAnyMatch(stream, (item) => !test(item));

/**
 * @java java.util.stream.Stream#noneMatch(Predicate)
 * @java java.util.stream.IntStream#noneMatch(IntPredicate)
 * @java java.util.stream.LongStream#noneMatch(LongPredicate)
 * @java java.util.stream.DoubleStream#noneMatch(DoublePredicate)
 * @type {(stream: JStream, test: Lambda) => boolean}
 */
export const streamNoneMatch = (stream, test) => !streamAnyMatch(stream, test);

/**
 * @java java.util.stream.Stream#reduce(Object,BinaryOperator)
 * @java java.util.stream.IntStream#reduce(int,IntBinaryOperator)
 * @java java.util.stream.LongStream#reduce(long,LongBinaryOperator)
 * @java java.util.stream.DoubleStream#reduce(double,DoubleBinaryOperator)
 * @java java.util.stream.Stream#reduce(Object,BiFunction,BinaryOperator)
 * @type {(stream: JStream, start: any, join: Lambda) => any}
 */
export function streamFold(stream, start, join) {
  for (const item of streamItems(stream)) start = join(start, item);
  return start;
}

/** The items joined, or null if there are none. @type {(stream: JStream, join: Lambda) => any} */
export function streamJoined(stream, join) {
  const result = streamFold(stream, undefined, (a, b) => (a === undefined ? b : join(a, b)));
  return result === undefined ? null : nonNull(result);
}

/** The first item, or null if there is none. @type {(stream: JStream) => any} */
export function streamFirst(stream) {
  const [first] = streamItems(stream);
  return first === undefined ? null : nonNull(first);
}

/**
 * @java java.util.stream.Stream#reduce(BinaryOperator)
 * @type {(stream: JStream, join: Lambda) => JOptional}
 */
export const streamReduce = (stream, join) => optionalOfNullable(streamJoined(stream, join));

/**
 * @java java.util.stream.Stream#min(Comparator)
 * @type {(stream: JStream, order: Order) => JOptional}
 */
export const streamMin = (stream, order) => streamReduce(stream, lesserBy(order));

/**
 * @java java.util.stream.Stream#max(Comparator)
 * @type {(stream: JStream, order: Order) => JOptional}
 */
export const streamMax = (stream, order) => streamReduce(stream, greaterBy(order));

/** @java java.util.stream.Stream#findFirst() #findAny() @type {(stream: JStream) => JOptional} */
export const streamFindFirst = (stream) => optionalOfNullable(streamFirst(stream));

/**
 * @java java.util.stream.Stream#collect(Supplier,BiConsumer,BiConsumer)
 * @java java.util.stream.IntStream#collect(Supplier,ObjIntConsumer,BiConsumer)
 * @java java.util.stream.LongStream#collect(Supplier,ObjLongConsumer,BiConsumer)
 * @java java.util.stream.DoubleStream#collect(Supplier,ObjDoubleConsumer,BiConsumer)
 * @type {(stream: JStream, create: Lambda, gather: Lambda) => any}
 */
export function streamGather(stream, create, gather) {
  const container = create();
  for (const item of streamItems(stream)) gather(container, item);
  return container;
}

/**
 * @java java.util.stream.Stream#collect(Collector)
 * @type {(stream: JStream, collector: Collector) => any}
 */
export const streamCollect = (stream, [create, gather, finish]) =>
  finish(streamGather(stream, create, gather));
