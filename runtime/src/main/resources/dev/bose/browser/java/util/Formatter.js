import { isCodePoint } from "../lang/Character.js";
import { intToHex } from "../lang/Integer.js";
import { classNameOf, hashOf } from "../lang/Object.js";
import { printValue } from "../lang/System.js";
import { JIllegalFormatException } from "../lang/exceptions.js";
import { withSeparators } from "./Locale.js";
/** @import { JThrowable } from "../lang/Throwable.js" */
/** @import { JLocale } from "./Locale.js" */

// Arguments are told apart by `className()`, so that formatting brings no number class to a page.

/**
 * @typedef {{ flags: string, width: number, precision: number | undefined, conversion: string, suffix?: string, locale?: JLocale | null }} FormatSpec
 */

/**
 * Where a format may hold `%t` or `%a`, the compiler passes `formatAnyValue`.
 * @typedef {(value: any, spec: FormatSpec) => string} Converter
 */

/**
 * A subclass of IllegalFormatException, which a `catch` knows by its name.
 * @type {(kind: string, message: string) => JThrowable}
 */
export const formatFailure = (kind, message) =>
  new (class extends JIllegalFormatException {
    className() {
      return `java.util.${kind}Exception`;
    }
  })(message);

/**
 * @java java.lang.String#format(String,Object[])
 * @literal 0 format
 * @type {(format: string, values: any[] | null, convert?: Converter) => string}
 */
export function formatText(format, values, convert = formatValue) {
  let next = 0;
  let index = -1;
  const specifier = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d*)(?:\.(\d+))?(t?[a-z%])|%([^]?)/gi;
  return format.replace(specifier, (whole, position, flags, width, precision, letters, stray) => {
    const [letter, suffix] = letters ?? "";
    if (!suffix && !/[bhscdoxefgan%BHSCXEGA]/.test(letter ?? "?")) {
      throw formatFailure("UnknownFormatConversion", `Conversion = '${letter ?? (stray || "%")}'`);
    }
    const conversion = letter.toLowerCase();
    const spec = { flags, width: +width, precision: precision && +precision, conversion, suffix };
    checkFormatSpec(spec, whole);
    let text = letter === "n" ? "\n" : "%";
    if (/[^n%]/.test(letter)) {
      if (position === "0") {
        throw formatFailure("IllegalFormatArgumentIndex", "Illegal format argument index = 0");
      }
      if (!flags.includes("<")) index = position ? position - 1 : next++;
      if (index < 0 || (values && index >= values.length)) {
        throw formatFailure("MissingFormatArgument", `Format specifier '${whole}'`);
      }
      text = convert(values && values[index], spec);
    }
    if (letter !== conversion) text = text.toUpperCase();
    return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
  });
}

/** @type {(spec: FormatSpec, whole: string) => void} */
function checkFormatSpec(spec, whole) {
  const { flags, width, precision, conversion } = spec;
  const twice = /(.).*\1/.exec(flags);
  if (twice) throw formatFailure("DuplicateFormatFlags", `Flags = '${twice[1]}'`);
  if (/[-0]/.test(flags) && !width) throw formatFailure("MissingFormatWidth", whole);
  if (precision !== undefined && /[cdoxtn%]/.test(conversion)) {
    throw formatFailure("IllegalFormatPrecision", `${precision}`);
  }
  if (conversion === "n" && width) throw formatFailure("IllegalFormatWidth", `${width}`);
  if (/-.*0|0.*-|\+.* | .*\+/.test(flags)) {
    throw formatFailure("IllegalFormatFlags", `Flags = '${flags}'`);
  }
  const unfit = /[bhsct]/.test(conversion)
    ? /[^-<]/
    : /[oxea]/.test(conversion)
      ? /,/
      : /[dg]/.test(conversion) && /#/;
  if (unfit) refuseFlags(spec, unfit);
}

/** @type {(spec: FormatSpec, unfit: RegExp) => void} */
export function refuseFlags({ flags, conversion, suffix }, unfit) {
  const flag = flags.match(unfit);
  if (flag) {
    throw formatFailure(
      "FormatFlagsConversionMismatch",
      `Conversion = ${suffix ?? conversion}, Flags = ${flag}`,
    );
  }
}

/** @type {(value: any, spec: FormatSpec) => string} */
export function formatValue(value, spec) {
  const { conversion, precision } = spec;
  if (conversion === "b") return `${value !== null && value !== false}`.slice(0, precision);
  if (conversion === "s" || value === null) return `${value}`.slice(0, precision);
  if (conversion === "h") return intToHex(hashOf(value)).slice(0, precision);
  const type = classNameOf(value);
  if (conversion === "c" && /lang.(Character|Byte|Short|Integer)$/.test(type)) {
    const point = value.v ?? value;
    if (isCodePoint(point)) return String.fromCodePoint(point);
    throw formatFailure("IllegalFormatCodePoint", `Code point = 0x${intToHex(point)}`);
  }
  if (/[dox]/.test(conversion) && /lang.(Byte|Short|Integer|Long)$|math.BigInteger/.test(type)) {
    const bits = { Byte: 8, Short: 16, Integer: 32, Long: 64 }[type.slice(10)];
    return formatWhole(BigInt(`${value}`), bits, spec);
  }
  if (/[efg]/.test(conversion) && /lang.(Float|Double)$|math.BigDecimal/.test(type)) {
    return formatReal(Object.is(value.v, -0) ? "-0" : `${value.v ?? value}`, spec);
  }
  throw formatFailure("IllegalFormatConversion", `${conversion} != ${type}`);
}

/** @type {(n: bigint, bits: number | undefined, spec: FormatSpec) => string} */
function formatWhole(n, bits, spec) {
  const radix = { o: 8, x: 16 }[spec.conversion];
  if (radix && bits) {
    refuseFlags(spec, /[+ (]/);
    n = BigInt.asUintN(bits, n);
  }
  const prefix = spec.flags.includes("#") ? (radix === 8 ? "0" : "0x") : "";
  return formatSigned(n < 0, (n < 0 ? -n : n).toString(radix), spec, prefix);
}

/**
 * Rounds the number's shortest decimal form, as Java does, and not its binary value.
 * @type {(text: string, spec: FormatSpec) => string}
 */
function formatReal(text, spec) {
  const negative = text[0] === "-";
  const [, whole, fraction, power] = /(\d+)\.?(\d*)e?(.*)/i.exec(text) ?? [];
  if (!whole) {
    return text === "NaN" ? text : formatSigned(negative, "Infinity", { ...spec, width: 0 });
  }
  const digits = BigInt(whole + fraction);
  const scale = fraction.length - +power;
  /** The digits with that many of them after the point. @param {number} places */
  const roundTo = (places) =>
    `${((digits * 10n ** BigInt(Math.max(places - scale, 0) + 1)) / 10n ** BigInt(Math.max(scale - places, 0)) + 5n) / 10n}`;
  let { conversion, precision: places = 6 } = spec;
  let exponent = 0;
  if (conversion !== "f") {
    if (conversion === "g") places = Math.max(places - 1, 0);
    if (digits || conversion === "e") exponent = `${digits}`.length - 1 - scale;
    if (roundTo(places - exponent).length > places + 1) exponent++;
    if (conversion === "g" && exponent >= -4 && exponent <= places) {
      conversion = "f";
      places -= exponent;
      exponent = 0;
    }
  }
  const all = roundTo(places - exponent).padStart(places + 1, "0");
  const point = all.length - places;
  let body =
    all.slice(0, point) + (places || spec.flags.includes("#") ? "." : "") + all.slice(point);
  if (conversion !== "f")
    body += (exponent < 0 ? "e-" : "e+") + `${Math.abs(exponent)}`.padStart(2, "0");
  return formatSigned(negative, body, spec);
}

/** @type {(negative: boolean, body: string, spec: FormatSpec, prefix?: string) => string} */
export function formatSigned(negative, body, { flags, width }, prefix = "") {
  const close = negative && flags.includes("(") ? ")" : "";
  const open = (negative ? (close ? "(" : "-") : (flags.match(/[+ ]/) ?? "")) + prefix;
  if (flags.includes(",")) body = body.replace(/\d+/, groupDigits);
  return open + body.padStart(flags.includes("0") ? width - (open + close).length : 0, "0") + close;
}

/** @type {(digits: string) => string} */
const groupDigits = (digits) => digits.replace(/\B(?=(...)+$)/g, ",");

/**
 * The receiver is the format.
 * @java java.lang.String#formatted(Object[])
 * @literal -1 format
 * @type {(format: string, values: any[], convert?: Converter) => string}
 */
export const stringFormatted = (format, values, convert) => formatText(format, values, convert);

/**
 * @java java.lang.String#format(Locale,String,Object[])
 * @literal 1 format
 * @type {(locale: JLocale | null, format: string, values: any[], convert?: Converter) => string}
 */
export const formatInLocale = (locale, format, values, convert = formatValue) =>
  formatText(format, values, (value, spec) => {
    const text = convert(value, { ...spec, locale });
    return locale && /[defg]/.test(spec.conversion) ? withSeparators(text, locale.data) : text;
  });

/**
 * @java java.io.PrintStream#printf(String,Object[]) #format(String,Object[])
 * @literal 0 format
 * @type {(stream: any, format: string, values: any[], convert?: Converter) => any}
 */
export const printFormatted = (stream, format, values, convert) =>
  printValue(stream, formatText(format, values, convert));

/**
 * @java java.io.PrintStream#printf(Locale,String,Object[]) #format(Locale,String,Object[])
 * @literal 1 format
 * @type {(stream: any, locale: JLocale | null, format: string, values: any[], convert?: Converter) => any}
 */
export const printInLocale = (stream, locale, format, values, convert) =>
  printValue(stream, formatInLocale(locale, format, values, convert));
