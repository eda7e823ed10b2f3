import { nonNull } from "../../lang/Object.js";
import { JUnsupportedTemporalTypeException } from "../../lang/exceptions.js";
import { dateWeekday, zeroPadded } from "../LocalDate.js";
import { timeHour, timeMinute, timeNano, timeSecond } from "../LocalTime.js";
import { unobtainable } from "../temporal/Temporal.js";
import { calendarNames } from "./names.js";
/** @import { JEnum } from "../../lang-support/Enum.js" */
/** @import { JLocale } from "../../util/Locale.js" */
/** @import { JZoneId } from "../ZoneId.js" */
/** @import { Temporal } from "../temporal/Temporal.js" */

/**
 * A formatter is a list of parts: literal text, or a pattern letter with its count. The compiler
 * splits a pattern into them. The letter `F` is ISO's optional seconds and fraction. A part that few
 * pages need brings its own code.
 * @typedef {string | [string, number, PartCode?]} TimePart
 */

/**
 * @typedef {object} PartCode
 * @property {(value: any, formatter: JDateTimeFormatter) => string} print
 * @property {(rest: string, fields: Record<string, any>, formatter: JDateTimeFormatter) => string | undefined} read gives the text that it took
 */

/** @java java.time.format.DateTimeFormatter */
export class JDateTimeFormatter {
  /**
   * @param {TimePart[]} parts
   * @param {boolean} strict whether to refuse 31 April and 24:00
   * @param {JLocale} [locale]
   * @param {JZoneId | null} [zone]
   */
  constructor(parts, strict, locale, zone) {
    this.parts = parts;
    this.strict = strict;
    this.locale = locale;
    this.zone = zone;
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
export const timeFormatterOf = (parts, locale) => new JDateTimeFormatter(parts, false, locale);

/**
 * @java #withResolverStyle(ResolverStyle)
 * @type {(formatter: JDateTimeFormatter, style: JEnum) => JDateTimeFormatter}
 */
export const timeFormatterResolving = ({ parts, locale, zone }, style) =>
  new JDateTimeFormatter(parts, style.name === "STRICT", locale, zone);

/**
 * @java #withLocale(Locale)
 * @type {(formatter: JDateTimeFormatter, locale: JLocale) => JDateTimeFormatter}
 */
export const timeFormatterSpeaking = ({ parts, strict, zone }, locale) =>
  new JDateTimeFormatter(parts, strict, nonNull(locale), zone);

/**
 * @java #withZone(ZoneId)
 * @type {(formatter: JDateTimeFormatter, zone: JZoneId | null) => JDateTimeFormatter}
 */
export const timeFormatterZoned = ({ parts, strict, locale }, zone) =>
  new JDateTimeFormatter(parts, strict, locale, zone);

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
  if (value.timeFields) return value.timeFields();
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
  value = formatter.zone?.view(value) ?? value;
  const fields = timeFieldsOf(value);
  const print = (/** @type {[string, number, PartCode?]} */ [letter, count, code]) => {
    if (code) return code.print(value, formatter);
    if (letter === "T") return letter;
    if (letter === "F")
      return `:${zeroPadded(fields.s)}` + `.${zeroPadded(fields.S, 9)}`.replace(/\.?0*$/, "");
    const n = fields[letter];
    if (n === undefined)
      throw new JUnsupportedTemporalTypeException(`Unsupported field: ${TIME_FIELD_NAMES[letter]}`);
    if (letter === "S") return zeroPadded(n, 9).slice(0, count);
    if (/[uy]/.test(letter) && count === 2) return zeroPadded(Math.abs(n) % 100);
    const plus = /[uy]/.test(letter) && count > 3 && n >= 10 ** count ? "+" : "";
    return calendarNames(letter, count, formatter.locale)?.[n - 1] ?? plus + zeroPadded(n, count);
  };
  return formatter.parts.map((part) => (typeof part === "string" ? part : print(part))).join("");
}

/**
 * @java java.time.LocalDate#format(DateTimeFormatter) java.time.LocalTime#format(DateTimeFormatter)
 * @java java.time.LocalDateTime#format(DateTimeFormatter) java.time.YearMonth#format(DateTimeFormatter)
 * @java java.time.Year#format(DateTimeFormatter) java.time.MonthDay#format(DateTimeFormatter)
 * @java java.time.ZonedDateTime#format(DateTimeFormatter)
 * @java java.time.OffsetDateTime#format(DateTimeFormatter)
 * @type {(value: Temporal, formatter: JDateTimeFormatter) => string}
 */
export const temporalFormat = (value, formatter) => timeFormat(formatter, value);

/**
 * One field of any temporal value, by its pattern letter.
 * @type {(title: string, value: any, letter: string) => number}
 */
export function obtainField(title, value, letter) {
  const field = timeFieldsOf(value)[letter];
  if (field === undefined) throw unobtainable(title, value);
  return field;
}
