import { intSum } from "../../../lang/Integer.js";
import { longSum } from "../../../lang/Long.js";
/** @import { Lambda } from "../../function/functions.js" */

// A page has one thread, so these are plain cells. Lambdas use them as variables that can change.

/** @java java.util.concurrent.atomic.AtomicReference#<init>() #<init>(Object) */
export class JAtomic {
  /** @param {any} [value] */
  constructor(value = null) {
    this.value = value;
  }

  toString() {
    return `${this.value}`;
  }
}

/** An AtomicInteger or AtomicLong, which is a Number. */
class JAtomicNumber extends JAtomic {
  /** @param {number | bigint} value @param {Lambda} sum its arithmetic, which wraps round */
  constructor(value, sum) {
    super(value);
    this.sum = sum;
  }

  wholePart() {
    return BigInt(this.value);
  }
}

/**
 * @java java.util.concurrent.atomic.AtomicInteger#<init>() #<init>(int)
 * @type {(value?: number) => JAtomic}
 */
export const atomicInt = (value = 0) => new JAtomicNumber(value, intSum);

/**
 * @java java.util.concurrent.atomic.AtomicLong#<init>() #<init>(long)
 * @java java.util.concurrent.atomic.LongAdder#<init>()
 * @type {(value?: bigint) => JAtomic}
 */
export const atomicLong = (value = 0n) => new JAtomicNumber(value, (a, b) => longSum(a, BigInt(b)));

/**
 * @java java.util.concurrent.atomic.AtomicBoolean#<init>() #<init>(boolean)
 * @type {(value?: boolean) => JAtomic}
 */
export const atomicBoolean = (value = false) => new JAtomic(value);

/**
 * @java java.util.concurrent.atomic.AtomicInteger#get()
 * @java java.util.concurrent.atomic.AtomicLong#get() java.util.concurrent.atomic.LongAdder#sum()
 * @java java.util.concurrent.atomic.AtomicBoolean#get()
 * @java java.util.concurrent.atomic.AtomicReference#get()
 * @type {(cell: JAtomic) => any}
 */
export const atomicGet = (cell) => cell.value;

/**
 * @java java.util.concurrent.atomic.AtomicInteger#set(int) #getAndSet(int)
 * @java java.util.concurrent.atomic.AtomicLong#set(long) #getAndSet(long)
 * @java java.util.concurrent.atomic.AtomicBoolean#set(boolean) #getAndSet(boolean)
 * @java java.util.concurrent.atomic.AtomicReference#set(Object) #getAndSet(Object)
 * @type {(cell: JAtomic, value: any) => any}
 */
export function atomicSwap(cell, value) {
  const old = cell.value;
  cell.value = value;
  return old;
}

/**
 * @java java.util.concurrent.atomic.AtomicInteger#compareAndSet(int,int)
 * @java java.util.concurrent.atomic.AtomicLong#compareAndSet(long,long)
 * @java java.util.concurrent.atomic.AtomicBoolean#compareAndSet(boolean,boolean)
 * @java java.util.concurrent.atomic.AtomicReference#compareAndSet(Object,Object)
 * @type {(cell: JAtomic, expected: any, value: any) => boolean}
 */
export function atomicSwapIf(cell, expected, value) {
  const found = cell.value === expected;
  if (found) cell.value = value;
  return found;
}

/**
 * @java java.util.concurrent.atomic.AtomicInteger#updateAndGet(IntUnaryOperator)
 * @java java.util.concurrent.atomic.AtomicLong#updateAndGet(LongUnaryOperator)
 * @java java.util.concurrent.atomic.AtomicReference#updateAndGet(UnaryOperator)
 * @type {(cell: JAtomic, change: Lambda) => any}
 */
export const atomicUpdate = (cell, change) => (cell.value = change(cell.value));

/**
 * @java java.util.concurrent.atomic.AtomicInteger#getAndUpdate(IntUnaryOperator)
 * @java java.util.concurrent.atomic.AtomicLong#getAndUpdate(LongUnaryOperator)
 * @java java.util.concurrent.atomic.AtomicReference#getAndUpdate(UnaryOperator)
 * @type {(cell: JAtomic, change: Lambda) => any}
 */
export const atomicGetAndUpdate = (cell, change) => atomicSwap(cell, change(cell.value));

/**
 * @java java.util.concurrent.atomic.AtomicInteger#accumulateAndGet(int,IntBinaryOperator)
 * @java java.util.concurrent.atomic.AtomicLong#accumulateAndGet(long,LongBinaryOperator)
 * @java java.util.concurrent.atomic.AtomicReference#accumulateAndGet(Object,BinaryOperator)
 * @type {(cell: JAtomic, value: any, join: Lambda) => any}
 */
export const atomicAccumulate = (cell, value, join) => (cell.value = join(cell.value, value));

/**
 * @java java.util.concurrent.atomic.AtomicInteger#addAndGet(int) #incrementAndGet()
 * @java java.util.concurrent.atomic.AtomicLong#addAndGet(long) #incrementAndGet()
 * @java java.util.concurrent.atomic.LongAdder#add(long) #increment()
 * @type {(cell: JAtomicNumber, step?: number | bigint) => any}
 */
export const atomicAdd = (cell, step = 1) => atomicAccumulate(cell, step, cell.sum);

/**
 * @java java.util.concurrent.atomic.AtomicInteger#getAndAdd(int) #getAndIncrement()
 * @java java.util.concurrent.atomic.AtomicLong#getAndAdd(long) #getAndIncrement()
 * @type {(cell: JAtomicNumber, step?: number | bigint) => any}
 */
export const atomicGetAndAdd = (cell, step = 1) => atomicSwap(cell, cell.sum(cell.value, step));

/**
 * @java java.util.concurrent.atomic.AtomicInteger#decrementAndGet()
 * @java java.util.concurrent.atomic.AtomicLong#decrementAndGet()
 * @java java.util.concurrent.atomic.LongAdder#decrement()
 * @type {(cell: JAtomicNumber) => any}
 */
export const atomicDecrement = (cell) => atomicAdd(cell, -1);

/**
 * @java java.util.concurrent.atomic.AtomicInteger#getAndDecrement()
 * @java java.util.concurrent.atomic.AtomicLong#getAndDecrement()
 * @type {(cell: JAtomicNumber) => any}
 */
export const atomicGetAndDecrement = (cell) => atomicGetAndAdd(cell, -1);

/**
 * @java java.util.concurrent.atomic.AtomicInteger#getAndAccumulate(int,IntBinaryOperator)
 * @java java.util.concurrent.atomic.AtomicLong#getAndAccumulate(long,LongBinaryOperator)
 * @java java.util.concurrent.atomic.AtomicReference#getAndAccumulate(Object,BinaryOperator)
 * @type {(cell: JAtomic, value: any, join: Lambda) => any}
 */
export const atomicGetAndAccumulate = (cell, value, join) =>
  atomicSwap(cell, join(cell.value, value));

/**
 * @java java.util.concurrent.atomic.LongAdder#reset() #sumThenReset()
 * @type {(cell: JAtomic) => bigint}
 */
export const adderReset = (cell) => atomicSwap(cell, 0n);
