import { JUnsupportedTemporalTypeException } from "../../lang/exceptions.js";
import { rootLocale } from "../../util/Locale.js";
import { dateWeekday, zeroPadded } from "../LocalDate.js";
import { timeHour, timeMinute, timeNano, timeSecond } from "../LocalTime.js";
/** @import { JEnum } from "../../lang-support/Enum.js" */
/** @import { Temporal } from "../temporal/Temporal.js" */

/**
 * A formatter is a list of parts: literal text, or a pattern letter with its count. The compiler
 * splits a pattern into them. The letter `F` is ISO's optional seconds and fraction, and `X` its offset.
 * @typedef {string | [string, number]} TimePart
 */

/** @java java.time.format.DateTimeFormatter */
export class JDateTimeFormatter {
  /**
   * @param {TimePart[]} parts
   * @param {boolean} strict whether to refuse 31 April and 24:00
   * @param {boolean} [abbreviates]
   */
  constructor(parts, strict, abbreviates = false) {
    this.parts = parts;
    this.strict = strict;
    /** The root locale has no full names for months and days. */
    this.abbreviates = abbreviates;
  }
}

/** @java #ISO_LOCAL_DATE */
export const isoDate = new JDateTimeFormatter([["u", 4], "-", ["M", 2], "-", ["d", 2]], true);

/** @java #ISO_LOCAL_TIME */
export const isoTime = new JDateTimeFormatter([["H", 2], ":", ["m", 2], ["F", 0]], true);

/** @java #ISO_LOCAL_DATE_TIME */
export const isoDateTime = new JDateTimeFormatter(
  [...isoDate.parts, ["T", 0], ...isoTime.parts],
  true,
);

/**
 * @java #ofPattern(String) #ofPattern(String,Locale)
 * @literal 0 timePattern
 * @type {(parts: TimePart[], locale?: any) => JDateTimeFormatter}
 */
export const timeFormatterOf = (parts, locale) =>
  new JDateTimeFormatter(parts, false, locale === rootLocale);

/**
 * @java #withResolverStyle(ResolverStyle)
 * @type {(formatter: JDateTimeFormatter, style: JEnum) => JDateTimeFormatter}
 */
export const timeFormatterResolving = ({ parts, abbreviates }, style) =>
  new JDateTimeFormatter(parts, style.name === "STRICT", abbreviates);

/**
 * The texts of a part, from the one for the value 1, or null if it is a number.
 * @type {(formatter: JDateTimeFormatter, letter: string, count: number) => string[] | null}
 */
export function timePartNames({ abbreviates }, letter, count) {
  if (letter === "a") return ["AM", "PM"];
  if (letter !== "E" && (letter !== "M" || count < 3)) return null;
  const names =
    letter === "E"
      ? "Monday Tuesday Wednesday Thursday Friday Saturday Sunday"
      : "January February March April May June July August September October November December";
  return names.split(" ").map((name) => (count < 4 || abbreviates ? name.slice(0, 3) : name));
}

/** @type {Record<string, string>} */
export const TIME_FIELD_NAMES = {
  u: "Year",
  y: "YearOfEra",
  M: "MonthOfYear",
  d: "DayOfMonth",
  E: "DayOfWeek",
  H: "HourOfDay",
  h: "ClockHourOfAmPm",
  a: "AmPmOfDay",
  m: "MinuteOfHour",
  s: "SecondOfMinute",
  S: "NanoOfSecond",
};

/** The values that the pattern letters stand for. @type {(value: any) => Record<string, number>} */
export function timeFieldsOf(value) {
  const { year, month, day } = value.date ?? value;
  const hour = timeHour(value);
  return {
    ...(month && { u: year, y: year > 0 ? year : 1 - year, M: month }),
    ...(day && { d: day, E: dateWeekday(value.date ?? value) + 1 }),
    ...(hour >= 0 && { H: hour, h: hour % 12 || 12, a: hour < 12 ? 1 : 2 }),
    ...(hour >= 0 && { m: timeMinute(value), s: timeSecond(value), S: timeNano(value) }),
  };
}

/** @java #format(TemporalAccessor) @type {(formatter: JDateTimeFormatter, value: any) => string} */
export function timeFormat(formatter, value) {
  const fields = timeFieldsOf(value);
  const print = (/** @type {[string, number]} */ [letter, count]) => {
    if (letter === "T") return letter;
    if (letter === "F")
      return `:${zeroPadded(fields.s)}` + `.${zeroPadded(fields.S, 9)}`.replace(/\.?0*$/, "");
    const n = fields[letter];
    if (n === undefined)
      throw new JUnsupportedTemporalTypeException(`Unsupported field: ${TIME_FIELD_NAMES[letter]}`);
    if (letter === "S") return zeroPadded(n, 9).slice(0, count);
    if (/[uy]/.test(letter) && count === 2) return zeroPadded(Math.abs(n) % 100);
    const plus = /[uy]/.test(letter) && count > 3 && n >= 10 ** count ? "+" : "";
    return timePartNames(formatter, letter, count)?.[n - 1] ?? plus + zeroPadded(n, count);
  };
  return formatter.parts.map((part) => (typeof part === "string" ? part : print(part))).join("");
}

/**
 * @java java.time.LocalDate#format(DateTimeFormatter) java.time.LocalTime#format(DateTimeFormatter)
 * @java java.time.LocalDateTime#format(DateTimeFormatter) java.time.YearMonth#format(DateTimeFormatter)
 * @type {(value: Temporal, formatter: JDateTimeFormatter) => string}
 */
export const temporalFormat = (value, formatter) => timeFormat(formatter, value);
