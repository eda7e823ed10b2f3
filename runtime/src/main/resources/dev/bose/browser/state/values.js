import { JCharacter } from "../java/lang/Character.js";
import { JDouble } from "../java/lang/Double.js";
import { JFloat } from "../java/lang/Float.js";
import { JByte, JShort } from "../java/lang/Number.js";
import { JStringBuilder } from "../java/lang/StringBuilder.js";
import { JBigDecimal } from "../java/math/BigDecimal.js";
import { JBigInteger } from "../java/math/BigInteger.js";
import { JMathContext } from "../java/math/MathContext.js";
import { JRoundingMode } from "../java/math/RoundingMode.js";
import { currencyOf } from "../java/util/Currency.js";
import {
  englishLocale,
  franceLocale,
  frenchLocale,
  germanLocale,
  germanyLocale,
  rootLocale,
  ukLocale,
  usLocale,
} from "../java/util/Locale.js";
import {
  optionalDouble,
  optionalInt,
  optionalLong,
  optionalOfNullable,
} from "../java/util/Optional.js";
import { JRandom, spareGaussians } from "../java/util/Random.js";
import { JUUID } from "../java/util/UUID.js";
import { JPattern } from "../java/util/regex/Pattern.js";
/** @import { JCurrency } from "../java/util/Currency.js" */

/** A number that JSON cannot hold exactly comes as a string. @typedef {number | string} Numeral */

/** @param {Numeral} value */
export const longFromState = (value) => BigInt(value);

/** @param {Numeral} value */
export const doubleFromState = (value) => new JDouble(+value);

/** @param {Numeral} value */
export const floatFromState = (value) => new JFloat(+value);

/** @param {number} value */
export const shortFromState = (value) => new JShort(value);

/** @param {number} value */
export const byteFromState = (value) => new JByte(value);

/** @param {string} text */
export const charFromState = (text) => new JCharacter(text.charCodeAt(0));

/** @param {string} digits */
export const bigIntegerFromState = (digits) => new JBigInteger(BigInt(digits));

/** @type {(unscaled: string, scale: number) => JBigDecimal} */
export const bigDecimalFromState = (unscaled, scale) => new JBigDecimal(BigInt(unscaled), scale);

/** @param {string} text */
export function uuidFromState(text) {
  const bits = BigInt("0x" + text.replaceAll("-", ""));
  return new JUUID(bits >> 64n, bits);
}

/** @param {string} text */
export const stringBuilderFromState = (text) => new JStringBuilder(text);

/** @type {(seed: string, spareGaussian?: string) => JRandom} */
export function randomFromState(seed, spareGaussian) {
  const random = Object.assign(new JRandom(0n), { seed: BigInt(seed) });
  if (spareGaussian) spareGaussians.set(random, { value: +spareGaussian });
  return random;
}

/** @param {number} ordinal */
export const roundingModeFromState = (ordinal) => JRoundingMode.values()[ordinal];

/** @param {unknown} value */
export const optionalFromState = (value) => optionalOfNullable(value);

/** @param {number} [value] */
export const optionalIntFromState = (value) => optionalInt(value);

/** @param {Numeral} [value] */
export const optionalLongFromState = (value) =>
  optionalLong(value === undefined ? null : BigInt(value));

/** @param {Numeral} [value] */
export const optionalDoubleFromState = (value) =>
  optionalDouble(value === undefined ? null : +value);

/** @param {unknown[]} items */
export const arrayFromState = (...items) => items;

/** @param {string[]} items */
export const longArrayFromState = (...items) => items.map((item) => BigInt(item));

/** @param {string[]} items */
export const doubleArrayFromState = (...items) => items.map((item) => +item);

/** @type {(digits: number, mode: number) => JMathContext} */
export const mathContextFromState = (digits, mode) =>
  new JMathContext(digits, roundingModeFromState(mode));

/** @type {(code: string, digits: number, symbol: string) => JCurrency} */
export const currencyFromState = (code, digits, symbol) => currencyOf([code, digits, symbol]);

/** @param {string} id */
export const localeFromState = (id) =>
  [
    rootLocale,
    englishLocale,
    usLocale,
    ukLocale,
    germanLocale,
    germanyLocale,
    frenchLocale,
    franceLocale,
  ].find((locale) => locale.id === id);

/** @type {(translated: string, source: string, flags: number) => JPattern} */
export const patternFromState = (translated, source, flags) =>
  new JPattern(new RegExp(translated, "dgu"), source, flags);
