import { checkDivisor, narrowToInt, narrowToLong } from "../lang-support/numbers.js";
import { doubleOfBits, doubleToBits } from "./Double.js";
import { isLong } from "./Long.js";
import { JArithmeticException } from "./exceptions.js";

/**
 * @java #max(int,int) #max(float,float) #max(double,double) java.lang.Integer#max(int,int)
 * @java java.lang.Double#max(double,double) java.lang.Float#max(float,float)
 * @type {(a: number, b: number) => number}
 */
export const mathMax = (a, b) => Math.max(a, b);

/**
 * @java #min(int,int) #min(float,float) #min(double,double) java.lang.Integer#min(int,int)
 * @java java.lang.Double#min(double,double) java.lang.Float#min(float,float)
 * @type {(a: number, b: number) => number}
 */
export const mathMin = (a, b) => Math.min(a, b);

/** @java #max(long,long) java.lang.Long#max(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const longMax = (a, b) => (a > b ? a : b);

/** @java #min(long,long) java.lang.Long#min(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const longMin = (a, b) => (a < b ? a : b);

/** @java #abs(int) @type {(n: number) => number} */
export const intAbs = (n) => Math.abs(n) | 0;

/** @java #abs(long) @type {(n: bigint) => bigint} */
export const longAbs = (n) => (n < 0 ? BigInt.asIntN(64, -n) : n);

/** @java #abs(double) #abs(float) @type {(n: number) => number} */
export const mathAbs = (n) => Math.abs(n);

/**
 * @java #signum(double) #signum(float) java.lang.Integer#signum(int)
 * @type {(n: number) => number}
 */
export const mathSign = (n) => Math.sign(n);

/**
 * @java #copySign(double,double) #copySign(float,float)
 * @type {(size: number, sign: number) => number}
 */
export const mathCopySign = (size, sign) => Math.abs(size) * (sign < 0 || 1 / sign < 0 ? -1 : 1);

/** @java #round(double) @type {(n: number) => bigint} */
export const mathRound = (n) => narrowToLong(Math.round(n));

/** @java #round(float) @type {(n: number) => number} */
export const floatRound = (n) => narrowToInt(Math.round(n));

/** @java #rint(double) @type {(n: number) => number} */
export const mathRint = (n) => (Math.abs(n % 1) === 0.5 ? 2 * Math.round(n / 2) : Math.round(n));

/** @java #nextUp(double) @type {(n: number) => number} */
export const mathNextUp = (n) =>
  n < Infinity ? doubleOfBits(doubleToBits(n + 0) + (n < 0 ? -1n : 1n)) : n;

/** @java #nextDown(double) @type {(n: number) => number} */
export const mathNextDown = (n) => -mathNextUp(-n);

/** @java #pow(double,double) @type {(base: number, exponent: number) => number} */
export function mathPow(base, exponent) {
  // Java promises that a whole power is exact if a double can hold it, and JavaScript does not.
  const result = base ** exponent;
  const whole = Number.isInteger(base) && Number.isInteger(exponent) && Math.abs(base) > 1;
  if (!whole || !result || !Number.isFinite(result)) return result;
  const power = BigInt(base) ** BigInt(Math.abs(exponent));
  if (exponent >= 0) return Number(power);
  // Some engines miss 1e-5 for ten to the minus five, which the JVM does not.
  const places = `${power}`.length + 30;
  return +`${10n ** BigInt(places) / power}e-${places}`;
}

/** @java #hypot(double,double) @type {(x: number, y: number) => number} */
export function mathHypot(x, y) {
  // Engines scale their operands first, which loses the exact 5 of 3 and 4.
  const square = x * x + y * y;
  return square > 1e-290 && square < Infinity ? Math.sqrt(square) : Math.hypot(x, y);
}

/** @java #atan2(double,double) @type {(y: number, x: number) => number} */
export const mathAtan2 = (y, x) => Math.atan2(y, x);

/** @java #toRadians(double) @type {(degrees: number) => number} */
export const mathToRadians = (degrees) => degrees * (Math.PI / 180);

/** @java #toDegrees(double) @type {(radians: number) => number} */
export const mathToDegrees = (radians) => radians * (180 / Math.PI);

/** @java #random() @type {() => number} */
export const mathRandom = () => Math.random();

/** @java #floorDiv(int,int) @type {(a: number, b: number) => number} */
export const floorDiv = (a, b) => Math.floor(a / checkDivisor(b)) | 0;

/** @java #floorMod(int,int) @type {(a: number, b: number) => number} */
export const floorMod = (a, b) => (((a % checkDivisor(b)) + b) % b) | 0;

/** @java #floorMod(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const longFloorMod = (a, b) => ((a % b) + b) % b;

/** @java #floorMod(long,int) @type {(a: bigint, b: number) => number} */
export const longFloorModInt = (a, b) => Number(longFloorMod(a, BigInt(b)));

/**
 * @java #floorDiv(long,long) #floorDiv(long,int)
 * @type {(a: bigint, b: bigint | number) => bigint}
 */
export const longFloorDiv = (a, b) =>
  BigInt.asIntN(64, (a - longFloorMod(a, BigInt(b))) / BigInt(b));

/** @java #toIntExact(long) @type {(n: number | bigint) => number} */
export function exactInt(n) {
  if (n < -(2 ** 31) || n >= 2 ** 31) throw new JArithmeticException("integer overflow");
  return Number(n) | 0;
}

/** @type {(n: bigint) => bigint} */
export function exactLong(n) {
  if (BigInt.asIntN(64, n) !== n) throw new JArithmeticException("long overflow");
  return n;
}

/** @java #addExact(int,int) #incrementExact(int) @type {(a: number, b?: number) => number} */
export const intAddExact = (a, b = 1) => exactInt(a + b);

/** @java #subtractExact(int,int) #decrementExact(int) @type {(a: number, b?: number) => number} */
export const intSubtractExact = (a, b = 1) => exactInt(a - b);

/** @java #multiplyExact(int,int) #negateExact(int) @type {(a: number, b?: number) => number} */
export const intMultiplyExact = (a, b = -1) => exactInt(a * b);

/** @java #addExact(long,long) #incrementExact(long) @type {(a: bigint, b?: bigint) => bigint} */
export const longAddExact = (a, b = 1n) => exactLong(a + b);

/**
 * @java #subtractExact(long,long) #decrementExact(long)
 * @type {(a: bigint, b?: bigint) => bigint}
 */
export const longSubtractExact = (a, b = 1n) => exactLong(a - b);

/**
 * @java #multiplyExact(long,long) #multiplyExact(long,int) #negateExact(long)
 * @type {(a: bigint, b?: bigint | number) => bigint}
 */
export const longMultiplyExact = (a, b = -1n) => exactLong(a * BigInt(b));

/** @java #floor(double) @type {(n: number) => number} */
export const mathFloor = (n) => Math.floor(n);

/** @java #ceil(double) @type {(n: number) => number} */
export const mathCeil = (n) => Math.ceil(n);

/** @java #sqrt(double) @type {(n: number) => number} */
export const mathSqrt = (n) => Math.sqrt(n);

/** @java #cbrt(double) @type {(n: number) => number} */
export const mathCbrt = (n) => Math.cbrt(n);

/** @java #exp(double) @type {(n: number) => number} */
export const mathExp = (n) => Math.exp(n);

/** @java #expm1(double) @type {(n: number) => number} */
export const mathExpm1 = (n) => Math.expm1(n);

/** @java #log(double) @type {(n: number) => number} */
export const mathLog = (n) => Math.log(n);

/** @java #log10(double) @type {(n: number) => number} */
export const mathLog10 = (n) => Math.log10(n);

/** @java #log1p(double) @type {(n: number) => number} */
export const mathLog1P = (n) => Math.log1p(n);

/** @java #sin(double) @type {(n: number) => number} */
export const mathSin = (n) => Math.sin(n);

/** @java #cos(double) @type {(n: number) => number} */
export const mathCos = (n) => Math.cos(n);

/** @java #tan(double) @type {(n: number) => number} */
export const mathTan = (n) => Math.tan(n);

/** @java #asin(double) @type {(n: number) => number} */
export const mathAsin = (n) => Math.asin(n);

/** @java #acos(double) @type {(n: number) => number} */
export const mathAcos = (n) => Math.acos(n);

/** @java #atan(double) @type {(n: number) => number} */
export const mathAtan = (n) => Math.atan(n);

/** @java #sinh(double) @type {(n: number) => number} */
export const mathSinh = (n) => Math.sinh(n);

/** @java #cosh(double) @type {(n: number) => number} */
export const mathCosh = (n) => Math.cosh(n);

/** @java #tanh(double) @type {(n: number) => number} */
export const mathTanh = (n) => Math.tanh(n);

/** @java #ulp(double) @type {(n: number) => number} */
export function mathUlp(n) {
  const size = Math.abs(n);
  if (size === Number.MAX_VALUE) return size - mathNextDown(size);
  return size < Infinity ? mathNextUp(size) - size : size;
}

/** @java #getExponent(double) @type {(n: number) => number} */
export const mathExponent = (n) => Number((doubleToBits(n) >> 52n) & 0x7ffn) - 1023;

/** @java #multiplyFull(int,int) @type {(a: number, b: number) => bigint} */
export const multiplyFull = (a, b) => BigInt(a) * BigInt(b);

/** @java #multiplyHigh(long,long) @type {(a: bigint, b: bigint) => bigint} */
export const multiplyHigh = (a, b) => (a * b) >> 64n;

/** @java #absExact(int) #absExact(long) @type {(n: any) => any} */
export function absExact(n) {
  if (n === -(2 ** 31) || n === -(2n ** 63n)) {
    const type = isLong(n) ? "Long" : "Integer";
    throw new JArithmeticException(`Overflow to represent absolute value of ${type}.MIN_VALUE`);
  }
  return n < 0 ? -n : n;
}
