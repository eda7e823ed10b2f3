import { mathNextDown } from "../lang/Math.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { streamGenerate, streamLimit } from "./stream/Stream.js";
/** @import { JStream } from "./stream/Stream.js" */

/**
 * The generator that `java.util.Random` specifies, so a seed gives the JVM's numbers.
 * @java java.util.Random #<init>() #<init>(long)
 */
export class JRandom {
  constructor(seed = BigInt(Math.floor(Math.random() * 2 ** 48))) {
    this.seed = seed ^ RANDOM_MULTIPLIER;
  }

  jdkClassName() {
    return "java.util.Random";
  }
}

const RANDOM_MULTIPLIER = 0x5deece66dn;

/** @java #setSeed(long) @type {(random: JRandom, seed: bigint) => void} */
export function randomSetSeed(random, seed) {
  random.seed = seed ^ RANDOM_MULTIPLIER;
  spareGaussians.delete(random);
}

/** @java #nextInt() @type {(random: JRandom, bits?: number) => number} */
export function randomBits(random, bits = 32) {
  random.seed = BigInt.asUintN(48, random.seed * RANDOM_MULTIPLIER + 11n);
  return Number(random.seed >> BigInt(48 - bits)) | 0;
}

/** @java #nextInt(int) @type {(random: JRandom, bound: number) => number} */
export function randomBelow(random, bound) {
  if (bound <= 0) throw new JIllegalArgumentException("bound must be positive");
  if (!(bound & (bound - 1))) return Math.floor((bound * randomBits(random, 31)) / 2 ** 31);
  for (;;) {
    const draw = randomBits(random, 31);
    if (draw - (draw % bound) + bound <= 2 ** 31) return draw % bound;
  }
}

/** @type {(origin: number | bigint, bound: number | bigint) => void} */
function checkRandomRange(origin, bound) {
  if (!(origin < bound)) throw new JIllegalArgumentException("bound must be greater than origin");
}

/**
 * An unbiased pick from draws of `bits` bits.
 * @type {(draw: () => bigint, bits: number, origin: bigint, bound: bigint) => bigint}
 */
function randomInRange(draw, bits, origin, bound) {
  checkRandomRange(origin, bound);
  const size = bound - origin;
  const limit = 1n << BigInt(bits - 1);
  for (;;) {
    const value = draw();
    const positive = BigInt.asUintN(bits, value) >> 1n;
    if (!(size & (size - 1n))) return origin + (value & (size - 1n));
    if (size > limit) {
      if (value >= origin && value < bound) return value;
    } else if (positive - (positive % size) + size <= limit) return origin + (positive % size);
  }
}

/**
 * @java java.util.random.RandomGenerator#nextInt(int,int)
 * @type {(random: JRandom, origin: number, bound: number) => number}
 */
export const randomBetween = (random, origin, bound) =>
  Number(randomInRange(() => BigInt(randomBits(random)), 32, BigInt(origin), BigInt(bound)));

/** @java #nextLong() @type {(random: JRandom) => bigint} */
export const randomLong = (random) =>
  BigInt.asIntN(64, (BigInt(randomBits(random)) << 32n) + BigInt(randomBits(random)));

/**
 * @java java.util.random.RandomGenerator#nextLong(long,long)
 * @type {(random: JRandom, origin: bigint, bound: bigint) => bigint}
 */
export const randomLongBetween = (random, origin, bound) =>
  randomInRange(() => randomLong(random), 64, origin, bound);

/**
 * @java java.util.random.RandomGenerator#nextLong(long)
 * @type {(random: JRandom, bound: bigint) => bigint}
 */
export function randomLongBelow(random, bound) {
  if (bound <= 0) throw new JIllegalArgumentException("bound must be positive");
  return randomLongBetween(random, 0n, bound);
}

/** @java #nextBoolean() @type {(random: JRandom) => boolean} */
export const randomBoolean = (random) => randomBits(random, 1) > 0;

/** @java #nextFloat() @type {(random: JRandom) => number} */
export const randomFloat = (random) => randomBits(random, 24) / 2 ** 24;

/** @java #nextDouble() @type {(random: JRandom) => number} */
export const randomDouble = (random) =>
  (randomBits(random, 26) * 2 ** 27 + randomBits(random, 27)) / 2 ** 53;

/**
 * @java java.util.random.RandomGenerator#nextDouble(double,double)
 * @type {(random: JRandom, origin: number, bound: number) => number}
 */
export function randomDoubleBetween(random, origin, bound) {
  checkRandomRange(origin, bound);
  const value = randomDouble(random) * (bound - origin) + origin;
  return value < bound ? value : mathNextDown(bound);
}

/**
 * @java java.util.random.RandomGenerator#nextDouble(double)
 * @type {(random: JRandom, bound: number) => number}
 */
export function randomDoubleBelow(random, bound) {
  if (!(bound > 0 && bound < Infinity))
    throw new JIllegalArgumentException("bound must be finite and positive");
  return randomDoubleBetween(random, 0, bound);
}

/** The second of each pair of Gaussian numbers. @type {WeakMap<JRandom, { value: number }>} */
export const spareGaussians = new WeakMap();

/** @java #nextGaussian() @type {(random: JRandom) => number} */
export function randomGaussian(random) {
  const spare = spareGaussians.get(random);
  spareGaussians.delete(random);
  if (spare) return spare.value;
  for (;;) {
    const x = 2 * randomDouble(random) - 1;
    const y = 2 * randomDouble(random) - 1;
    const square = x * x + y * y;
    if (square > 0 && square < 1) {
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      spareGaussians.set(random, { value: y * factor });
      return x * factor;
    }
  }
}

/** @java #ints(int,int) @type {(random: JRandom, origin: number, bound: number) => JStream} */
export function randomInts(random, origin, bound) {
  checkRandomRange(origin, bound);
  return streamGenerate(() => randomBetween(random, origin, bound));
}

/** @type {(count: bigint | undefined, next: () => any) => JStream} */
function randomStream(count, next) {
  if (count === undefined) return streamGenerate(next);
  if (count < 0) throw new JIllegalArgumentException("size must be non-negative");
  return streamLimit(streamGenerate(next), count);
}

/**
 * @java #ints(long,int,int)
 * @type {(random: JRandom, count: bigint, origin: number, bound: number) => JStream}
 */
export function randomIntsSized(random, count, origin, bound) {
  checkRandomRange(origin, bound);
  return randomStream(count, () => randomBetween(random, origin, bound));
}

/** @java #ints() #ints(long) @type {(random: JRandom, count?: bigint) => JStream} */
export const randomAnyInts = (random, count) => randomStream(count, () => randomBits(random));

/** @java #longs() #longs(long) @type {(random: JRandom, count?: bigint) => JStream} */
export const randomLongs = (random, count) => randomStream(count, () => randomLong(random));

/** @java #doubles() #doubles(long) @type {(random: JRandom, count?: bigint) => JStream} */
export const randomDoubles = (random, count) => randomStream(count, () => randomDouble(random));

/**
 * @java #doubles(long,double,double)
 * @type {(random: JRandom, count: bigint, origin: number, bound: number) => JStream}
 */
export function randomDoublesBetween(random, count, origin, bound) {
  checkRandomRange(origin, bound);
  return randomStream(count, () => randomDoubleBetween(random, origin, bound));
}

/** @java #nextBytes(byte[]) @type {(random: JRandom, bytes: number[]) => void} */
export function randomBytes(random, bytes) {
  for (let i = 0, word = 0; i < bytes.length; i++) {
    word = i % 4 ? word >> 8 : randomBits(random);
    bytes[i] = (word << 24) >> 24;
  }
}

/** @java java.util.concurrent.ThreadLocalRandom#current() @type {() => JRandom} */
export const currentRandom = () => new JRandom();

/**
 * @java #doubles(double,double)
 * @type {(random: JRandom, origin: number, bound: number) => JStream}
 */
export function randomEndlessDoubles(random, origin, bound) {
  checkRandomRange(origin, bound);
  return streamGenerate(() => randomDoubleBetween(random, origin, bound));
}

/**
 * @java #longs(long,long,long)
 * @type {(random: JRandom, count: bigint, origin: bigint, bound: bigint) => JStream}
 */
export function randomLongsBetween(random, count, origin, bound) {
  checkRandomRange(origin, bound);
  return randomStream(count, () => randomLongBetween(random, origin, bound));
}
