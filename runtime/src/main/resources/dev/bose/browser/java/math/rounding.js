import { comparePrimitives } from "../lang/Object.js";
import { JArithmeticException } from "../lang/exceptions.js";
import {
  JBigDecimal,
  decimalAbs,
  decimalAdd,
  decimalExponent,
  decimalMultiply,
  decimalNegate,
  decimalOfBinary,
  decimalOfWhole,
  decimalOne,
  decimalParse,
  decimalPow,
  decimalPrecision,
  decimalScaleByTen,
  decimalSubtract,
  decimalTrim,
  tenTo,
  unscaledAt,
} from "./BigDecimal.js";
import { bigOf, bigSqrt, magnitudeOf } from "./BigInteger.js";
import { JMathContext } from "./MathContext.js";
import { roundDown, roundUnnecessary, roundingModeAt } from "./RoundingMode.js";
/** @import { JRoundingMode } from "./RoundingMode.js" */

// The operations of BigDecimal that divide or round.

/** @type {(dividend: bigint, divisor: bigint, mode: JRoundingMode) => bigint} */
function roundedQuotient(dividend, divisor, { name }) {
  const quotient = dividend / divisor;
  const rest = magnitudeOf(dividend % divisor);
  if (!rest) return quotient;
  if (name === "UNNECESSARY") throw new JArithmeticException("Rounding necessary");
  const negative = dividend < 0 !== divisor < 0;
  const half = comparePrimitives(rest * 2n, magnitudeOf(divisor));
  const away = {
    UP: true,
    CEILING: !negative,
    FLOOR: negative,
    HALF_UP: half >= 0,
    HALF_DOWN: half > 0,
    HALF_EVEN: half > 0 || (!half && !!(quotient & 1n)),
  }[name];
  return away ? quotient + (negative ? -1n : 1n) : quotient;
}

/**
 * @java java.math.BigDecimal#divide(BigDecimal,int,RoundingMode)
 * @type {(a: JBigDecimal, b: JBigDecimal, scale: number, mode: JRoundingMode) => JBigDecimal}
 */
export function decimalDivideAt(a, b, scale, mode) {
  if (!b.unscaled) throw new JArithmeticException("/ by zero");
  const shift = scale + b.scale - a.scale;
  const dividend = a.unscaled * tenTo(Math.max(shift, 0));
  return new JBigDecimal(
    roundedQuotient(dividend, b.unscaled * tenTo(Math.max(-shift, 0)), mode),
    scale,
  );
}

/**
 * @java java.math.BigDecimal#divide(BigDecimal,RoundingMode)
 * @type {(a: JBigDecimal, b: JBigDecimal, mode: JRoundingMode) => JBigDecimal}
 */
export const decimalDivideRounding = (a, b, mode) => decimalDivideAt(a, b, a.scale, mode);

/**
 * @java java.math.BigDecimal#setScale(int) #setScale(int,RoundingMode)
 * @type {(n: JBigDecimal, scale: number, mode?: JRoundingMode) => JBigDecimal}
 */
export const decimalSetScale = (n, scale, mode = roundUnnecessary) =>
  decimalDivideAt(n, decimalOne, scale, mode);

/** @type {(a: JBigDecimal, b: JBigDecimal) => void} */
function checkDecimalDivisor(a, b) {
  if (!b.unscaled)
    throw new JArithmeticException(a.unscaled ? "Division by zero" : "Division undefined");
}

/**
 * @java java.math.BigDecimal#divide(BigDecimal)
 * @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal}
 */
export function decimalDivide(a, b) {
  checkDecimalDivisor(a, b);
  // A quotient that ends needs no more places than the divisor has factors of two or five.
  const places = b.unscaled.toString(2).length;
  const dividend = a.unscaled * tenTo(places);
  if (dividend % b.unscaled) {
    throw new JArithmeticException(
      "Non-terminating decimal expansion; no exact representable decimal result.",
    );
  }
  const scale = a.scale - b.scale;
  return decimalTrim(new JBigDecimal(dividend / b.unscaled, scale + places), scale);
}

/**
 * @java java.math.BigDecimal#divideToIntegralValue(BigDecimal)
 * @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal}
 */
export function decimalDivideWhole(a, b) {
  checkDecimalDivisor(a, b);
  const whole = decimalDivideAt(a, b, 0, roundDown);
  const scale = a.scale - b.scale;
  return scale < 0 ? decimalTrim(whole, scale) : decimalSetScale(whole, scale);
}

/**
 * @java java.math.BigDecimal#remainder(BigDecimal)
 * @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal}
 */
export const decimalRemainder = (a, b) =>
  decimalSubtract(a, decimalMultiply(decimalDivideWhole(a, b), b));

/**
 * @java java.math.BigDecimal#divideAndRemainder(BigDecimal)
 * @type {(a: JBigDecimal, b: JBigDecimal) => JBigDecimal[]}
 */
export const decimalDivideAndRemainder = (a, b) => [
  decimalDivideWhole(a, b),
  decimalRemainder(a, b),
];

/**
 * @java java.math.BigDecimal#round(MathContext) #plus(MathContext)
 * @type {(n: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export function decimalRound(n, context) {
  const excess = decimalPrecision(n) - context.digits;
  if (!context.digits || excess <= 0) return n;
  // Rounding 999 up gives a digit too many again.
  return decimalRound(decimalSetScale(n, n.scale - excess, context.mode), context);
}

/**
 * @java java.math.BigDecimal#<init>(String,MathContext)
 * @type {(text: string, context: JMathContext) => JBigDecimal}
 */
export const decimalParseIn = (text, context) => decimalRound(decimalParse(text), context);

/**
 * @java java.math.BigDecimal#add(BigDecimal,MathContext)
 * @type {(a: JBigDecimal, b: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export const decimalAddIn = (a, b, context) => decimalRound(decimalAdd(a, b), context);

/**
 * @java java.math.BigDecimal#subtract(BigDecimal,MathContext)
 * @type {(a: JBigDecimal, b: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export const decimalSubtractIn = (a, b, context) => decimalRound(decimalSubtract(a, b), context);

/**
 * @java java.math.BigDecimal#multiply(BigDecimal,MathContext)
 * @type {(a: JBigDecimal, b: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export const decimalMultiplyIn = (a, b, context) => decimalRound(decimalMultiply(a, b), context);

/**
 * @java java.math.BigDecimal#divide(BigDecimal,MathContext)
 * @type {(a: JBigDecimal, b: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export function decimalDivideIn(a, b, context) {
  if (!context.digits || !a.unscaled || !b.unscaled) return decimalDivide(a, b);
  const mantissa = (/** @type {JBigDecimal} */ n) =>
    decimalAbs(decimalScaleByTen(n, -decimalExponent(n)));
  const exponent =
    decimalExponent(a) - decimalExponent(b) - +(mantissa(a).compareTo(mantissa(b)) < 0);
  const quotient = decimalRound(
    decimalDivideAt(a, b, context.digits - 1 - exponent, context.mode),
    context,
  );
  return decimalMultiply(quotient, b).compareTo(a)
    ? quotient
    : decimalTrim(quotient, a.scale - b.scale);
}

/**
 * Rounds at each step, as ANSI X3.274 lays down.
 * @java java.math.BigDecimal#pow(int,MathContext)
 * @type {(n: JBigDecimal, exponent: number, context: JMathContext) => JBigDecimal}
 */
export function decimalPowIn(n, exponent, context) {
  if (!context.digits || !exponent) return decimalPow(n, exponent);
  const size = Math.abs(exponent);
  if (`${size}`.length > Math.min(context.digits, 9))
    throw new JArithmeticException("Invalid operation");
  const working = new JMathContext(context.digits + `${size}`.length + 1, context.mode);
  let result = decimalOne;
  for (const bit of size.toString(2)) {
    result = decimalMultiplyIn(result, result, working);
    if (+bit) result = decimalMultiplyIn(result, n, working);
  }
  return decimalRound(
    exponent < 0 ? decimalDivideIn(decimalOne, result, working) : result,
    context,
  );
}

/**
 * @java java.math.BigDecimal#<init>(int,MathContext) #<init>(long,MathContext)
 * @type {(n: number | bigint, context: JMathContext) => JBigDecimal}
 */
export const decimalOfWholeIn = (n, context) => decimalRound(decimalOfWhole(n), context);

/**
 * @java java.math.BigDecimal#<init>(double,MathContext)
 * @type {(n: number, context: JMathContext) => JBigDecimal}
 */
export const decimalOfBinaryIn = (n, context) => decimalRound(decimalOfBinary(n), context);

/**
 * @java java.math.BigDecimal#abs(MathContext)
 * @type {(n: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export const decimalAbsIn = (n, context) => decimalRound(decimalAbs(n), context);

/**
 * @java java.math.BigDecimal#negate(MathContext)
 * @type {(n: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export const decimalNegateIn = (n, context) => decimalRound(decimalNegate(n), context);

/**
 * @java java.math.BigDecimal#sqrt(MathContext)
 * @type {(n: JBigDecimal, context: JMathContext) => JBigDecimal}
 */
export function decimalSqrt(n, context) {
  if (n.unscaled < 0)
    throw new JArithmeticException("Attempted square root of negative BigDecimal");
  const preferred = Math.trunc(n.scale / 2);
  if (!n.unscaled) return new JBigDecimal(0n, preferred);
  const scale = (n.scale >> 1) + context.digits + 2;
  const square = unscaledAt(n, 2 * scale);
  const root = bigSqrt(bigOf(square)).value;
  const exact = root * root === square;
  if (!exact && (!context.digits || context.mode === roundUnnecessary)) {
    throw new JArithmeticException("Computed square root not exact.");
  }
  // A last digit of one stands for all those that follow, so that the root is rounded only once.
  const digits = new JBigDecimal(root * 10n + (exact ? 0n : 1n), scale + 1);
  return decimalTrim(decimalRound(digits, context), preferred);
}

/** @type {(ordinal: number) => JRoundingMode} */
const oldMode = (ordinal) => roundingModeAt(ordinal, "Invalid rounding mode");

/**
 * @java java.math.BigDecimal#setScale(int,int)
 * @type {(n: JBigDecimal, scale: number, mode: number) => JBigDecimal}
 */
export const decimalSetScaleOld = (n, scale, mode) => decimalSetScale(n, scale, oldMode(mode));

/**
 * @java java.math.BigDecimal#divide(BigDecimal,int,int)
 * @type {(a: JBigDecimal, b: JBigDecimal, scale: number, mode: number) => JBigDecimal}
 */
export const decimalDivideOld = (a, b, scale, mode) => decimalDivideAt(a, b, scale, oldMode(mode));

/**
 * @java java.math.BigDecimal#divide(BigDecimal,int)
 * @type {(a: JBigDecimal, b: JBigDecimal, mode: number) => JBigDecimal}
 */
export const decimalDivideRoundingOld = (a, b, mode) => decimalDivideOld(a, b, a.scale, mode);
