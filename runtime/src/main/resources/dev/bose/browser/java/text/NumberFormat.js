import { JBox, isNumber } from "../lang/Number.js";
import { nonNull } from "../lang/Object.js";
import { stringOfChar } from "../lang/String.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import {
  decimalAbs,
  decimalExponent,
  decimalMultiply,
  decimalOfBinary,
  decimalOfDouble,
  decimalOfWhole,
  decimalParse,
  decimalStripZeros,
  decimalToPlain,
  decimalTrim,
  decimalZero,
} from "../math/BigDecimal.js";
import { roundHalfEven } from "../math/RoundingMode.js";
import { decimalSetScale } from "../math/rounding.js";
import { withSeparators } from "../util/Locale.js";
/** @import { JBigDecimal } from "../math/BigDecimal.js" */
/** @import { JRoundingMode } from "../math/RoundingMode.js" */
/** @import { JLocale, LocaleData } from "../util/Locale.js" */

/**
 * The compiler admits only patterns of digits between plain affixes.
 * @java java.text.NumberFormat java.text.DecimalFormat
 */
export class JNumberFormat {
  /** @param {string} pattern @param {LocaleData} [symbols] */
  constructor(pattern, symbols) {
    const [, prefix, whole, fraction = "", suffix, before = "-" + prefix, after = suffix] = nonNull(
      /^([^#0,.]*)([#0,]*)(?:\.([#0]+))?([^;]*)(?:;([^#0,.]*)[#0,.]*(.*))?/s.exec(pattern),
    );
    this.symbols = { ...symbols };
    this.negativeAffixes =
      before === prefix && after === suffix ? ["-" + prefix, suffix] : [before, after];
    this.prefix = prefix;
    this.suffix = suffix;
    this.groupSize = whole.includes(",") ? whole.length - whole.lastIndexOf(",") - 1 : 0;
    this.grouped = this.groupSize > 0;
    this.leastWhole = whole.replace(/[#,]/g, "").length;
    this.leastPlaces = fraction.replaceAll("#", "").length;
    this.mostPlaces = fraction.length;
    this.mode = roundHalfEven;
    // A pattern with a point and no zero, like #.##, still shows one digit.
    if (fraction && !/0/.test(whole + fraction)) {
      if (whole) this.leastWhole = 1;
      else this.leastPlaces = 1;
    }
  }
}

/**
 * @java java.text.DecimalFormat#<init>(String) #<init>(String,DecimalFormatSymbols)
 * @literal 0 numberPattern
 * @type {(pattern: string, symbols?: LocaleData) => JNumberFormat}
 */
export const numberFormatOf = (pattern, symbols) => new JNumberFormat(pattern, symbols);

/**
 * @java #getInstance() #getNumberInstance() #getInstance(Locale) #getNumberInstance(Locale)
 * @java java.text.DecimalFormat#<init>()
 * @type {(locale?: JLocale) => JNumberFormat}
 */
export const plainNumberFormat = (locale) => new JNumberFormat("#,##0.###", locale?.data);

/**
 * @java #getIntegerInstance() #getIntegerInstance(Locale)
 * @type {(locale?: JLocale) => JNumberFormat}
 */
export const wholeNumberFormat = (locale) =>
  Object.assign(new JNumberFormat("#,##0", locale?.data), { wholeOnly: true });

/**
 * @java #getPercentInstance() #getPercentInstance(Locale)
 * @type {(locale?: JLocale) => JNumberFormat}
 */
export const percentFormat = (locale) =>
  new JNumberFormat("#,##0" + (locale?.data.percent ?? "%"), locale?.data);

/** @java #getCurrencyInstance(Locale) @type {(locale: JLocale) => JNumberFormat} */
export const currencyFormat = ({ data }) =>
  new JNumberFormat(data.currency ?? "\xa4#,##0.00", data);

/**
 * @java java.text.DecimalFormatSymbols#<init>() #<init>(Locale) #getInstance() #getInstance(Locale)
 * @type {(locale?: JLocale) => LocaleData}
 */
export const formatSymbols = (locale) => ({ ...locale?.data });

/**
 * @java java.text.DecimalFormatSymbols#setDecimalSeparator(char)
 * @type {(symbols: LocaleData, code: number) => void}
 */
export function setPointSymbol(symbols, code) {
  symbols.point = stringOfChar(code);
}

/**
 * @java java.text.DecimalFormatSymbols#setGroupingSeparator(char)
 * @type {(symbols: LocaleData, code: number) => void}
 */
export function setGroupSymbol(symbols, code) {
  symbols.group = stringOfChar(code);
}

/** @java #setMinimumIntegerDigits(int) @type {(format: JNumberFormat, digits: number) => void} */
export function setLeastWhole(format, digits) {
  format.leastWhole = Math.min(digits, 309);
}

/** @java #setMinimumFractionDigits(int) @type {(format: JNumberFormat, places: number) => void} */
export function setLeastPlaces(format, places) {
  format.leastPlaces = Math.max(places, 0);
  format.mostPlaces = Math.max(format.mostPlaces, places);
}

/** @java #setMaximumFractionDigits(int) @type {(format: JNumberFormat, places: number) => void} */
export function setMostPlaces(format, places) {
  format.mostPlaces = Math.max(places, 0);
  format.leastPlaces = Math.min(format.leastPlaces, format.mostPlaces);
}

/** @java #setGroupingUsed(boolean) @type {(format: JNumberFormat, used: boolean) => void} */
export function setGrouping(format, used) {
  format.grouped = used;
}

/**
 * @java #setRoundingMode(RoundingMode)
 * @type {(format: JNumberFormat, mode: JRoundingMode) => void}
 */
export function setFormatRounding(format, mode) {
  format.mode = nonNull(mode);
}

/** @type {(format: JNumberFormat) => number} */
export const formatFactor = ({ prefix, suffix }) => ((prefix + suffix).includes("%") ? 100 : 1);

/** @type {(format: JNumberFormat, negative: boolean, body: string) => string} */
const withAffixes = ({ prefix, suffix, negativeAffixes, symbols }, negative, body) =>
  (negative ? negativeAffixes : [prefix, suffix]).join(withSeparators(body, symbols));

/** @type {(format: JNumberFormat, n: JBigDecimal) => string} */
function formatDigits(format, n) {
  // The JVM drops a number that starts two places too far right, even where it should round up.
  const dropped = decimalExponent(n) < -format.mostPlaces - 1;
  const rounded = decimalTrim(
    decimalSetScale(dropped ? decimalZero : n, format.mostPlaces, format.mode),
    format.leastPlaces,
  );
  const [digits, fraction] = decimalToPlain(decimalAbs(rounded)).split(".");
  let whole = digits.replace(/^0/, "").padStart(format.leastWhole, "0");
  if (format.grouped && format.groupSize) {
    whole = whole.replace(new RegExp(`\\B(?=(.{${format.groupSize}})+$)`, "g"), ",");
  }
  return fraction ? `${whole}.${fraction}` : whole || "0";
}

/** @java #format(double) @type {(format: JNumberFormat, n: number) => string} */
export function formatDouble(format, n) {
  if (Number.isNaN(n)) return "NaN";
  n *= formatFactor(format);
  const negative = n < 0 || 1 / n < 0;
  if (!Number.isFinite(n)) return withAffixes(format, negative, "\u221e");
  // Unlike String.format, this settles a tie by the double's exact value.
  const shortest = decimalStripZeros(decimalOfDouble(n));
  const tie = shortest.scale === format.mostPlaces + 1 && `${shortest.unscaled}`.endsWith("5");
  const exact = tie ? decimalOfBinary(n) : shortest;
  return withAffixes(format, negative, formatDigits(format, exact));
}

/**
 * @java #format(long) java.text.Format#format(Object)
 * @type {(format: JNumberFormat, value: any) => string}
 */
export function formatNumber(format, value) {
  if (!isNumber(value))
    throw new JIllegalArgumentException("Cannot format given Object as a Number");
  if (value instanceof JBox) return formatDouble(format, value.v);
  const n = decimalMultiply(decimalParse(`${value}`), decimalOfWhole(formatFactor(format)));
  return withAffixes(format, n.unscaled < 0, formatDigits(format, n));
}

/**
 * @java java.text.DecimalFormat#applyPattern(String)
 * @literal 0 numberPattern
 * @type {(format: JNumberFormat, pattern: string) => void}
 */
export function applyNumberPattern(format, pattern) {
  Object.assign(format, new JNumberFormat(pattern, format.symbols), { mode: format.mode });
}

/**
 * @java java.text.DecimalFormat#setGroupingSize(int)
 * @type {(format: JNumberFormat, size: number) => void}
 */
export function setGroupSize(format, size) {
  if (size < 0 || size > 127) {
    throw new JIllegalArgumentException(`newValue is out of valid range. value: ${size}`);
  }
  format.groupSize = size;
}
