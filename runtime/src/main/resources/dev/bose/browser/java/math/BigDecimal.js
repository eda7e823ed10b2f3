import { doubleToString } from "../lang/Double.js";
import { parseWhole } from "../lang/Integer.js";
import { longSign } from "../lang/Long.js";
import { comparePrimitives, nonNull } from "../lang/Object.js";
import { JArithmeticException, JNumberFormatException } from "../lang/exceptions.js";
import { bigBitLength, bigHash, bigOf, magnitudeOf } from "./BigInteger.js";
import { decimalSetScale } from "./rounding.js";
/** @import { JBigInteger } from "./BigInteger.js" */

/** @java java.math.BigDecimal */
export class JBigDecimal {
  /** The value is `unscaled / 10 ** scale`. @param {bigint} unscaled @param {number} [scale] */
  constructor(unscaled, scale = 0) {
    this.unscaled = unscaled;
    this.scale = scale | 0;
  }

  wholePart() {
    return unscaledAt(this, 0);
  }

  /** @param {any} other */
  equals(other) {
    return (
      other instanceof JBigDecimal && other.unscaled === this.unscaled && other.scale === this.scale
    );
  }

  hashCode() {
    return (bigHash(this.unscaled) * 31 + this.scale) | 0;
  }

  /** @java #compareTo(BigDecimal) @param {JBigDecimal} other */
  compareTo(other) {
    // Aligning 1E+999999999, which anyone can type into a field, would take minutes.
    const sign = decimalSign(this);
    const apart = comparePrimitives(decimalExponent(this), decimalExponent(other));
    if (sign !== decimalSign(other) || !sign) return comparePrimitives(sign, decimalSign(other));
    return apart ? sign * apart : decimalSign(decimalSubtract(this, other));
  }

  className() {
    return "java.math.BigDecimal";
  }

  toString() {
    const exponent = decimalExponent(this);
    if (this.scale >= 0 && exponent >= -6) return decimalToPlain(this);
    const mantissa = decimalToPlain(new JBigDecimal(this.unscaled, this.scale + exponent));
    return `${mantissa}E${exponent < 0 ? "" : "+"}${exponent}`;
  }
}

/** @type {(exponent: number) => bigint} */
export const tenTo = (exponent) => 10n ** BigInt(exponent);

/**
 * The digits at another scale, cut off if it is smaller.
 * @type {(n: JBigDecimal, scale: number) => bigint}
 */
export const unscaledAt = (n, scale) =>
  scale < n.scale ? n.unscaled / tenTo(n.scale - scale) : n.unscaled * tenTo(scale - n.scale);

/** The power of ten of the first digit. @type {(n: JBigDecimal) => number} */
export const decimalExponent = (n) => decimalPrecision(n) - 1 - n.scale;

/** @java #ZERO */
export const decimalZero = new JBigDecimal(0n);

/** @java #ONE */
export const decimalOne = new JBigDecimal(1n);

/** @java #TEN */
export const decimalTen = new JBigDecimal(10n);

/**
 * @java #<init>(int) #<init>(long) #valueOf(long) #valueOf(long,int)
 * @type {(n: number | bigint, scale?: number) => JBigDecimal}
 */
export const decimalOfWhole = (n, scale) => new JBigDecimal(BigInt(n), scale);

/**
 * @java #<init>(BigInteger) #<init>(BigInteger,int)
 * @type {(n: JBigInteger, scale?: number) => JBigDecimal}
 */
export const decimalOfBig = (n, scale) => new JBigDecimal(n.value, scale);

/** @java #<init>(String) @type {(text: string) => JBigDecimal} */
export function decimalParse(text) {
  const [, sign, whole, fraction, rest] = nonNull(
    /^([+-]?)(\p{Nd}*)(?:\.(\p{Nd}*))?(.*)/su.exec(nonNull(text)),
  );
  const exponent = /^e[+-]?\d+$/i.test(rest) ? +rest.slice(1) : rest ? NaN : 0;
  const scale = (fraction ?? "").length - exponent;
  const unscaled = parseWhole(sign + whole + (fraction ?? ""), 10);
  if (unscaled !== null && scale === (scale | 0)) return new JBigDecimal(unscaled, scale);
  if (/^[^e.]/i.test(rest)) {
    throw new JNumberFormatException(
      `Character ${rest[0]} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  throw new JNumberFormatException(
    rest[0] === "." ? "Character array contains more than one decimal point." : null,
  );
}

/** @java #valueOf(double) @type {(n: number) => JBigDecimal} */
export const decimalOfDouble = (n) => decimalParse(doubleToString(n));

/**
 * The exact value of the binary fraction.
 * @java #<init>(double)
 * @type {(n: number) => JBigDecimal}
 */
export function decimalOfBinary(n) {
  if (!Number.isFinite(n)) throw new JNumberFormatException("Infinite or NaN");
  let scale = 0;
  for (; n % 1; scale++) n *= 2;
  return new JBigDecimal(BigInt(n) * 5n ** BigInt(scale), scale);
}

/** @java #toPlainString() @type {(n: JBigDecimal) => string} */
export function decimalToPlain(n) {
  if (n.scale <= 0) return `${unscaledAt(n, 0)}`;
  const digits = `${magnitudeOf(n.unscaled)}`.padStart(n.scale + 1, "0");
  return `${n.unscaled < 0 ? "-" : ""}${digits.slice(0, -n.scale)}.${digits.slice(-n.scale)}`;
}

/** @java #scale() @type {(n: JBigDecimal) => number} */
export const decimalScale = (n) => n.scale;

/** @java #precision() @type {(n: JBigDecimal) => number} */
export const decimalPrecision = (n) => `${magnitudeOf(n.unscaled)}`.length;

/** @java #signum() @type {(n: JBigDecimal) => number} */
export const decimalSign = (n) => longSign(n.unscaled);

/** @java #unscaledValue() @type {(n: JBigDecimal) => JBigInteger} */
export const decimalUnscaled = (n) => bigOf(n.unscaled);

/** @java #negate() @type {(n: JBigDecimal) => JBigDecimal} */
export const decimalNegate = (n) => new JBigDecimal(-n.unscaled, n.scale);

/** @java #abs() @type {(n: JBigDecimal) => JBigDecimal} */
export const decimalAbs = (n) => new JBigDecimal(magnitudeOf(n.unscaled), n.scale);

/** @java #add(BigDecimal) @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal} */
export function decimalAdd(a, b) {
  const scale = Math.max(a.scale, b.scale);
  return new JBigDecimal(unscaledAt(a, scale) + unscaledAt(b, scale), scale);
}

/** @java #subtract(BigDecimal) @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal} */
export const decimalSubtract = (a, b) => decimalAdd(a, decimalNegate(b));

/** @java #multiply(BigDecimal) @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal} */
export const decimalMultiply = (a, b) =>
  new JBigDecimal(a.unscaled * b.unscaled, a.scale + b.scale);

/** @java #pow(int) @type {(n: JBigDecimal, exponent: number) => JBigDecimal} */
export function decimalPow(n, exponent) {
  if (exponent < 0 || exponent > 999999999) throw new JArithmeticException("Invalid operation");
  return new JBigDecimal(n.unscaled ** BigInt(exponent), n.scale * exponent);
}

/** @java #min(BigDecimal) @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal} */
export const decimalMin = (a, b) => (a.compareTo(b) <= 0 ? a : b);

/** @java #max(BigDecimal) @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal} */
export const decimalMax = (a, b) => (a.compareTo(b) >= 0 ? a : b);

/** @java #scaleByPowerOfTen(int) @type {(n: JBigDecimal, power: number) => JBigDecimal} */
export const decimalScaleByTen = (n, power) => new JBigDecimal(n.unscaled, n.scale - power);

/** @java #movePointRight(int) @type {(n: JBigDecimal, places: number) => JBigDecimal} */
export function decimalMoveRight(n, places) {
  const moved = decimalScaleByTen(n, places);
  return places && moved.scale < 0 ? new JBigDecimal(moved.wholePart()) : moved;
}

/** @java #movePointLeft(int) @type {(n: JBigDecimal, places: number) => JBigDecimal} */
export const decimalMoveLeft = (n, places) => decimalMoveRight(n, -places);

/**
 * Drops final zeros, but not below a scale.
 * @type {(n: JBigDecimal, least: number) => JBigDecimal}
 */
export function decimalTrim({ unscaled, scale }, least) {
  for (; scale > least && !(unscaled % 10n); scale--) unscaled /= 10n;
  return new JBigDecimal(unscaled, scale);
}

/** @java #stripTrailingZeros() @type {(n: JBigDecimal) => JBigDecimal} */
export const decimalStripZeros = (n) => (n.unscaled ? decimalTrim(n, -Infinity) : decimalZero);

/** @java #toBigInteger() @type {(n: JBigDecimal) => JBigInteger} */
export const decimalToBig = (n) => bigOf(n.wholePart());

/** @java #toBigIntegerExact() @type {(n: JBigDecimal) => JBigInteger} */
export const decimalToExactBig = (n) => decimalToBig(decimalSetScale(n, 0));

/** @type {(n: JBigDecimal, bits: number) => bigint} */
function decimalToExact(n, bits) {
  const whole = decimalToExactBig(n);
  if (bigBitLength(whole) >= bits) throw new JArithmeticException("Overflow");
  return whole.value;
}

/** @java #longValueExact() @type {(n: JBigDecimal) => bigint} */
export const decimalToExactLong = (n) => decimalToExact(n, 64);

/** @java #intValueExact() @type {(n: JBigDecimal) => number} */
export const decimalToExactInt = (n) => Number(decimalToExact(n, 32));

/** @java #ulp() @type {(n: JBigDecimal) => JBigDecimal} */
export const decimalUlp = (n) => new JBigDecimal(1n, n.scale);

/** @java #plus() @type {(n: JBigDecimal) => JBigDecimal} */
export const decimalPlus = (n) => nonNull(n);

/** @java #toEngineeringString() @type {(n: JBigDecimal) => string} */
export function decimalToEngineering(n) {
  const exponent = decimalExponent(n);
  if (n.scale >= 0 && exponent >= -6) return decimalToPlain(n);
  // A zero keeps its precision by going up to the next multiple of three.
  const power = 3 * (n.unscaled ? Math.floor : Math.ceil)(exponent / 3);
  const mantissa = decimalToPlain(new JBigDecimal(n.unscaled, n.scale + power));
  return power ? `${mantissa}E${power < 0 ? "" : "+"}${power}` : mantissa;
}
