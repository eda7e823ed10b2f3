import { compareOf, nonNull } from "../../lang/Object.js";
import {
  JArrayIndexOutOfBoundsException,
  JIllegalArgumentException,
  JIllegalStateException,
} from "../../lang/exceptions.js";
import { JTableMap } from "../AbstractMap.js";
import { checkArrayRange } from "../Arrays.js";
/** @import { Collection } from "../Collection.js" */
/** @import { Order } from "../Comparator.js" */
/** @import { AnyOptional } from "../Optional.js" */
/** @import { Lambda } from "../function/functions.js" */

/** A lazy pipeline. Primitive streams are the same class, holding unboxed values. */
export class JStream {
  /**
   * @param {Iterable<any>} items
   * @param {() => number} [counter] gives the size without running the stages, as the JVM's `count` does
   */
  constructor(items, counter) {
    /** @type {Iterable<any> | null} */
    this.unread = items;
    this.counter = counter;
  }

  /** @java java.util.stream.BaseStream#close() */
  close() {
    this.unread = null;
  }
}

/** The items of a stream, which can be taken once. @type {(stream: JStream) => Iterable<any>} */
export function streamItems(stream) {
  const items = stream.unread;
  if (!items) throw new JIllegalStateException("stream has already been operated upon or closed");
  stream.unread = null;
  return items;
}

/**
 * @type {(stream: JStream, step: (items: Iterable<any>) => Iterable<any>, counter?: () => number) => JStream}
 */
export const streamStage = (stream, step, counter) =>
  new JStream(step(streamItems(stream)), counter);

/** @java java.util.Collection#stream() #parallelStream() @type {(items: Collection) => JStream} */
export const collectionStream = (items) => new JStream(nonNull(items), () => items.size());

/**
 * @java #of(Object[]) java.util.Arrays#stream(Object[]) #stream(int[]) #stream(long[]) #stream(double[])
 * @java java.util.stream.IntStream#of(int[]) java.util.stream.LongStream#of(long[])
 * @java java.util.stream.DoubleStream#of(double[])
 * @type {(array: any[]) => JStream}
 */
export const streamOfArray = (array) => new JStream(nonNull(array), () => array.length);

/**
 * @java java.util.Arrays#stream(Object[],int,int) #stream(int[],int,int) #stream(long[],int,int)
 * @java java.util.Arrays#stream(double[],int,int)
 * @type {(array: any[], from: number, to: number) => JStream}
 */
export function streamOfArrayRange(array, from, to) {
  if (from > to) throw new JArrayIndexOutOfBoundsException(`origin(${from}) > fence(${to})`);
  checkArrayRange(array, from, to);
  return streamOfArray(array.slice(from, to));
}

/**
 * @java #of(Object) #empty()
 * @java java.util.stream.IntStream#of(int) #empty()
 * @java java.util.stream.LongStream#of(long) #empty()
 * @java java.util.stream.DoubleStream#of(double) #empty()
 * @type {(...items: any[]) => JStream}
 */
export const streamOf = (...items) => streamOfArray(items);

/** @java #ofNullable(Object) @type {(item: any) => JStream} */
export const streamOfNullable = (item) => streamOfArray(item === null ? [] : [item]);

/**
 * @java java.util.Optional#stream() java.util.OptionalInt#stream() java.util.OptionalLong#stream()
 * @java java.util.OptionalDouble#stream()
 * @type {(optional: AnyOptional) => JStream}
 */
export const optionalStream = (optional) => streamOfNullable(optional.value);

/**
 * @java #iterate(Object,UnaryOperator)
 * @java java.util.stream.IntStream#iterate(int,IntUnaryOperator)
 * @java java.util.stream.LongStream#iterate(long,LongUnaryOperator)
 * @java java.util.stream.DoubleStream#iterate(double,DoubleUnaryOperator)
 * @type {(seed: any, next: Lambda) => JStream}
 */
export const streamIterate = (seed, next) => streamIterateWhile(seed, () => true, next);

/**
 * @java #iterate(Object,Predicate,UnaryOperator)
 * @java java.util.stream.IntStream#iterate(int,IntPredicate,IntUnaryOperator)
 * @java java.util.stream.LongStream#iterate(long,LongPredicate,LongUnaryOperator)
 * @java java.util.stream.DoubleStream#iterate(double,DoublePredicate,DoubleUnaryOperator)
 * @type {(seed: any, test: Lambda, next: Lambda) => JStream}
 */
export function streamIterateWhile(seed, test, next) {
  function* items() {
    for (let item = seed; test(item); item = next(item)) yield item;
  }
  return new JStream(items());
}

/**
 * @java #generate(Supplier)
 * @java java.util.stream.IntStream#generate(IntSupplier)
 * @java java.util.stream.LongStream#generate(LongSupplier)
 * @java java.util.stream.DoubleStream#generate(DoubleSupplier)
 * @type {(create: Lambda) => JStream}
 */
export function streamGenerate(create) {
  function* items() {
    for (;;) yield create();
  }
  return new JStream(items());
}

/**
 * @java #concat(Stream,Stream)
 * @java java.util.stream.IntStream#concat(IntStream,IntStream)
 * @java java.util.stream.LongStream#concat(LongStream,LongStream)
 * @java java.util.stream.DoubleStream#concat(DoubleStream,DoubleStream)
 * @type {(first: JStream, second: JStream) => JStream}
 */
export function streamConcat(first, second) {
  const parts = [first, second].map(streamItems);
  function* items() {
    for (const part of parts) yield* part;
  }
  const [a, b] = [first.counter, second.counter];
  return new JStream(items(), a && b && (() => a() + b()));
}

/**
 * @java #filter(Predicate)
 * @java java.util.stream.IntStream#filter(IntPredicate)
 * @java java.util.stream.LongStream#filter(LongPredicate)
 * @java java.util.stream.DoubleStream#filter(DoublePredicate)
 * @type {(stream: JStream, test: Lambda) => JStream}
 */
export const streamFilter = (stream, test) =>
  streamStage(stream, function* (items) {
    for (const item of items) if (test(item)) yield item;
  });

/**
 * @java #map(Function) #mapToInt(ToIntFunction) #mapToLong(ToLongFunction) #mapToDouble(ToDoubleFunction)
 * @java java.util.stream.IntStream#map(IntUnaryOperator) #mapToObj(IntFunction)
 * @java java.util.stream.IntStream#mapToLong(IntToLongFunction) #mapToDouble(IntToDoubleFunction)
 * @java java.util.stream.LongStream#map(LongUnaryOperator) #mapToObj(LongFunction)
 * @java java.util.stream.LongStream#mapToInt(LongToIntFunction) #mapToDouble(LongToDoubleFunction)
 * @java java.util.stream.DoubleStream#map(DoubleUnaryOperator) #mapToObj(DoubleFunction)
 * @java java.util.stream.DoubleStream#mapToInt(DoubleToIntFunction) #mapToLong(DoubleToLongFunction)
 * @type {(stream: JStream, change: Lambda) => JStream}
 */
export function streamMap(stream, change) {
  /** @param {Iterable<any>} items */
  function* step(items) {
    for (const item of items) yield change(item);
  }
  return streamStage(stream, step, stream.counter);
}

/**
 * @java #flatMap(Function) #flatMapToInt(Function) #flatMapToLong(Function) #flatMapToDouble(Function)
 * @java java.util.stream.IntStream#flatMap(IntFunction) java.util.stream.LongStream#flatMap(LongFunction)
 * @java java.util.stream.DoubleStream#flatMap(DoubleFunction)
 * @type {(stream: JStream, expand: (item: any) => JStream | null) => JStream}
 */
export const streamFlatMap = (stream, expand) =>
  streamStage(stream, function* (items) {
    for (const item of items) {
      const inner = expand(item);
      if (inner) yield* streamItems(inner);
    }
  });

/**
 * @java #mapMulti(BiConsumer) #mapMultiToInt(BiConsumer) #mapMultiToLong(BiConsumer)
 * @java #mapMultiToDouble(BiConsumer) java.util.stream.IntStream#mapMulti(IntMapMultiConsumer)
 * @type {(stream: JStream, expand: Lambda) => JStream}
 */
export const streamMapMulti = (stream, expand) =>
  streamFlatMap(stream, (item) => {
    /** @type {any[]} */
    const parts = [];
    expand(item, (/** @type {any} */ part) => parts.push(part));
    return new JStream(parts);
  });

/**
 * @java #peek(Consumer)
 * @java java.util.stream.IntStream#peek(IntConsumer)
 * @java java.util.stream.LongStream#peek(LongConsumer)
 * @java java.util.stream.DoubleStream#peek(DoubleConsumer)
 * @type {(stream: JStream, action: Lambda) => JStream}
 */
export const streamPeek = (stream, action) =>
  streamMap(stream, (item) => {
    action(item);
    return item;
  });

/**
 * @java #distinct() java.util.stream.IntStream#distinct() java.util.stream.LongStream#distinct()
 * @type {(stream: JStream) => JStream}
 */
export function streamDistinct(stream) {
  const seen = new JTableMap();
  return streamFilter(stream, (item) => {
    const fresh = !seen.findEntry(item);
    if (fresh) seen.addEntry(item, null);
    return fresh;
  });
}

/**
 * @java #sorted() #sorted(Comparator) java.util.stream.IntStream#sorted()
 * @java java.util.stream.LongStream#sorted()
 * @type {(stream: JStream, order?: Order) => JStream}
 */
export function streamSorted(stream, order = compareOf) {
  /** @param {Iterable<any>} items */
  function* step(items) {
    yield* [...items].sort(order);
  }
  return streamStage(stream, step, stream.counter);
}

/**
 * @java #limit(long)
 * @java java.util.stream.IntStream#limit(long)
 * @java java.util.stream.LongStream#limit(long)
 * @java java.util.stream.DoubleStream#limit(long)
 * @type {(stream: JStream, count: bigint) => JStream}
 */
export function streamLimit(stream, count) {
  if (count < 0) throw new JIllegalArgumentException(`${count}`);
  /** @param {Iterable<any>} items */
  function* step(items) {
    let left = Number(count);
    if (!left) return;
    for (const item of items) {
      yield item;
      if (!--left) return;
    }
  }
  const { counter } = stream;
  return streamStage(stream, step, counter && (() => Math.min(counter(), Number(count))));
}

/**
 * @java #skip(long)
 * @java java.util.stream.IntStream#skip(long)
 * @java java.util.stream.LongStream#skip(long)
 * @java java.util.stream.DoubleStream#skip(long)
 * @type {(stream: JStream, count: bigint) => JStream}
 */
export function streamSkip(stream, count) {
  if (count < 0) throw new JIllegalArgumentException(`${count}`);
  let seen = 0;
  const rest = streamFilter(stream, () => seen++ >= count);
  const { counter } = stream;
  rest.counter = counter && (() => Math.max(counter() - Number(count), 0));
  return rest;
}

/**
 * @java #takeWhile(Predicate)
 * @java java.util.stream.IntStream#takeWhile(IntPredicate)
 * @java java.util.stream.LongStream#takeWhile(LongPredicate)
 * @java java.util.stream.DoubleStream#takeWhile(DoublePredicate)
 * @type {(stream: JStream, test: Lambda) => JStream}
 */
export const streamTakeWhile = (stream, test) =>
  streamStage(stream, function* (items) {
    for (const item of items) {
      if (!test(item)) return;
      yield item;
    }
  });

/**
 * @java #dropWhile(Predicate)
 * @java java.util.stream.IntStream#dropWhile(IntPredicate)
 * @java java.util.stream.LongStream#dropWhile(LongPredicate)
 * @java java.util.stream.DoubleStream#dropWhile(DoublePredicate)
 * @type {(stream: JStream, test: Lambda) => JStream}
 */
export function streamDropWhile(stream, test) {
  let taking = false;
  return streamFilter(stream, (item) => (taking ||= !test(item)));
}

/**
 * One thread is a valid way to run a parallel stream.
 * @java java.util.stream.BaseStream#parallel() #sequential() #unordered()
 * @java java.util.stream.IntStream#boxed() java.util.stream.LongStream#boxed()
 * @java java.util.stream.IntStream#asDoubleStream()
 * @type {(stream: JStream) => JStream}
 */
export const streamAsIs = (stream) => nonNull(stream);

/**
 * A spliterator serves only to make a stream, so it is its iterable.
 * @java java.lang.Iterable#spliterator()
 * @type {(items: Iterable<any>) => Iterable<any>}
 */
export const iterableSpliterator = (items) => nonNull(items);

/**
 * @java java.util.stream.StreamSupport#stream(Spliterator,boolean)
 * @type {(items: Iterable<any>) => JStream}
 */
export const spliteratorStream = (items) => new JStream(items);
