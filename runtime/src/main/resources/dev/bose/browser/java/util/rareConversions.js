import { doubleCompare, doubleToHex } from "../lang/Double.js";
import { isLong } from "../lang/Long.js";
import { longFloorDiv, longFloorMod, mathExponent, mathRint } from "../lang/Math.js";
import { classNameOf, nonNull } from "../lang/Object.js";
import { JLocalDate, dateDayOfYear, zeroPadded } from "../time/LocalDate.js";
import { timeFieldsOf } from "../time/format/DateTimeFormatter.js";
import { calendarNames } from "../time/format/names.js";
import { SECOND_NANOS } from "../time/temporal/ChronoUnit.js";
import { formatFailure, formatSigned, formatValue, refuseFlags } from "./Formatter.js";
/** @import { Converter, FormatSpec } from "./Formatter.js" */
/** @import { JLocale } from "./Locale.js" */

// `%t` and `%a`, which a page carries only if one of its formats may hold them.

/** @type {Converter} */
export function formatAnyValue(value, spec) {
  if (spec.suffix && !/[HIklMSLNpzZsQBbhAaCYyjmdeRTrDFc]/.test(spec.suffix)) {
    throw formatFailure("UnknownFormatConversion", `Conversion = 't${spec.suffix}'`);
  }
  if (spec.conversion === "a") refuseFlags(spec, /\(/);
  if (value !== null && spec.suffix) {
    return formatTimePart(isLong(value) ? localClockAt(value) : value, spec.suffix, spec.locale);
  }
  const hexadecimal =
    spec.conversion === "a" && /lang.(Float|Double)$/.test(classNameOf(value ?? ""));
  return hexadecimal ? formatHexadecimal(value.v, spec) : formatValue(value, spec);
}

/** @type {(n: number, spec: FormatSpec) => string} */
function formatHexadecimal(n, spec) {
  if (Number.isNaN(n)) return "NaN";
  const negative = doubleCompare(n, 0) < 0;
  if (!Number.isFinite(n)) return formatSigned(negative, "Infinity", { ...spec, width: 0 });
  const places = spec.precision === undefined ? 0 : Math.max(spec.precision, 1);
  const rounds = n && places && places < 13;
  // Rounding first scales a subnormal number up, so that it starts with a one.
  const shift = rounds && mathExponent(n) < -1022 ? 54 : 0;
  const size = Math.abs(n) * 2 ** shift;
  const unit = 2 ** mathExponent(size);
  const digits = rounds ? mathRint((size / unit) * 16 ** places) / 16 ** places : size;
  const [, head, fraction, power] = nonNull(/0x(.\.)(.*)p(.*)/.exec(doubleToHex(digits)));
  const exponent = +power + (rounds ? mathExponent(size) - shift : 0);
  // The JVM pads to the width before it adds the zeros of the precision, and ignores the sign.
  const body = `${head}${fraction.padEnd(places, "0")}p${exponent}`;
  const zeros = spec.flags.includes("0") ? spec.width - 2 - body.length : 0;
  const signed = negative || /[+ ]/.test(spec.flags);
  const prefix = "0x" + "0".repeat(Math.max(zeros - +signed, 0));
  return formatSigned(negative, body, { ...spec, width: 0 }, prefix);
}

/**
 * A count of milliseconds, as a date and time in the browser's zone.
 * @type {(millis: bigint) => any}
 */
function localClockAt(millis) {
  const date = new Date(Number(millis));
  const seconds = date.getTimezoneOffset() * -60;
  const clock = (date.getHours() * 60 + date.getMinutes()) * 60 + date.getSeconds();
  return {
    date: new JLocalDate(date.getFullYear(), date.getMonth() + 1, date.getDate()),
    time: { nanoOfDay: clock * 1e9 + date.getMilliseconds() * 1e6 },
    epochNanos: millis * 1000000n,
    offset: { seconds },
    zone: date.toLocaleTimeString("en-US", { timeZoneName: "short" }).replace(/.*\s/, ""),
  };
}

/** @type {Record<string, string>} */
const COMPOSITE_TIMES = {
  R: "H:M",
  T: "H:M:S",
  r: "I:M:S p",
  D: "m/d/y",
  F: "Y-m-d",
  c: "a b d T Z Y",
};

/** @type {(value: any, letter: string, locale: JLocale | null | undefined) => string} */
function formatTimePart(value, letter, locale) {
  const fail = () => formatFailure("IllegalFormatConversion", `${letter} != ${classNameOf(value)}`);
  const need = (/** @type {any} */ field) => {
    if (field === undefined) throw fail();
    return field;
  };
  if (COMPOSITE_TIMES[letter]) {
    const text = COMPOSITE_TIMES[letter].replace(/\w/g, (part) =>
      formatTimePart(value, part, locale),
    );
    return letter === "r" ? text.toUpperCase() : text;
  }
  const fields = value.timeKey || value.timeFields || value.date ? timeFieldsOf(value) : {};
  if (/[sQ]/.test(letter)) {
    return `${longFloorDiv(need(value.epochNanos), letter === "s" ? 1e9 : 1e6)}`;
  }
  if (/[LN]/.test(letter)) {
    const nanos = fields.S ?? longFloorMod(need(value.epochNanos), SECOND_NANOS);
    return zeroPadded(nanos, 9).slice(0, letter === "L" ? 3 : 9);
  }
  if (letter === "Z") return `${need(value.zone).shortName?.(value.epochNanos) ?? value.zone}`;
  if (letter === "z") {
    const minutes = Math.trunc(need((value.offset ?? value).seconds) / 60);
    const size = Math.abs(minutes);
    return (minutes < 0 ? "-" : "+") + zeroPadded(Math.floor(size / 60) * 100 + (size % 60), 4);
  }
  const name = { B: "M4", b: "M3", h: "M3", A: "E4", a: "E3", p: "a1" }[letter];
  if (name) {
    const text = nonNull(calendarNames(name[0], +name[1], locale))[need(fields[name[0]]) - 1];
    return letter === "p" ? text.toLowerCase() : text;
  }
  if (letter === "j") return zeroPadded(need(fields.E && fields.d && dateDayOfYear(value)), 3);
  const n = need(fields["HhHhmsMddyyy"["HIklMSmdeCYy".indexOf(letter)]]);
  const shown = letter === "C" ? Math.floor(n / 100) : letter === "y" ? n % 100 : n;
  return zeroPadded(shown, /[kle]/.test(letter) ? 1 : letter === "Y" ? 4 : 2);
}
