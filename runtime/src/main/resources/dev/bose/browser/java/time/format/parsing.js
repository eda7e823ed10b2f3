import { nonNull } from "../../lang/Object.js";
import { JDateTimeException } from "../../lang/exceptions.js";
import { JInstant } from "../Instant.js";
import { dateClamped, dateOf, datePlusDays, dateToEpochDay, dateWeekday } from "../LocalDate.js";
import { dateTimeOfNanos } from "../LocalDateTime.js";
import { JLocalTime, timeOf } from "../LocalTime.js";
import { monthDayFrom, monthDayOf } from "../MonthDay.js";
import { yearOf } from "../Year.js";
import { yearMonthOf } from "../YearMonth.js";
import { DAY_NANOS } from "../temporal/ChronoUnit.js";
import { checkTimeField } from "../temporal/Temporal.js";
import { JDateTimeFormatter, isoDate, isoDateTime, isoTime } from "./DateTimeFormatter.js";
import { parseFailure } from "./DateTimeParseException.js";
import { calendarNames } from "./names.js";
import { isoOffset } from "./zoneParts.js";
/** @import { Chars } from "../../lang/String.js" */
/** @import { JThrowable } from "../../lang/Throwable.js" */
/** @import { JLocalDate } from "../LocalDate.js" */
/** @import { JLocalDateTime } from "../LocalDateTime.js" */
/** @import { JMonthDay } from "../MonthDay.js" */
/** @import { JYear } from "../Year.js" */
/** @import { JYearMonth } from "../YearMonth.js" */
/** @import { TimePart } from "./DateTimeFormatter.js" */

/** @typedef {Record<string, number>} TimeFields */

/** How many digits a part always takes, or 0. @type {(part: TimePart) => number} */
const fixedDigits = (part) =>
  typeof part !== "string" && (part[0] === "S" || (part[1] === 2 && part[0] !== "E")) ? part[1] : 0;

/**
 * Reads one part into the fields.
 * @type {(formatter: JDateTimeFormatter, index: number, rest: string, fields: TimeFields) => string | undefined}
 * @returns the text that it took, if it fits
 */
export function readTimePart(formatter, index, rest, fields) {
  const part = formatter.parts[index];
  if (typeof part === "string") return rest.startsWith(part) ? part : undefined;
  const [letter, , code] = part;
  if (code) return code.read(rest, fields, formatter);
  if (letter === "T") return /^t/i.exec(rest)?.[0];
  if (letter === "F") {
    const [taken, second = 0, fraction = ""] = nonNull(/^(?::(\d\d)(?:\.(\d{0,9}))?)?/.exec(rest));
    Object.assign(fields, { s: +second, S: +fraction.padEnd(9, "0") });
    return taken;
  }
  const earlier = fields[letter];
  const taken = readTimeField(formatter, index, rest, fields);
  return earlier === undefined || earlier === fields[letter] ? taken : undefined;
}

/**
 * @type {(formatter: JDateTimeFormatter, index: number, rest: string, fields: TimeFields) => string | undefined}
 */
function readTimeField(formatter, index, rest, fields) {
  const [letter, count] = /** @type {[string, number]} */ (formatter.parts[index]);
  const names = calendarNames(letter, count, formatter.locale);
  if (names) {
    fields[letter] = names.findIndex((name) => rest.startsWith(name)) + 1;
    return names[fields[letter] - 1];
  }
  const taken = readTimeNumber(formatter.parts, index, rest);
  const century = count === 2 && /[uy]/.test(letter) ? 2000 : 0;
  fields[letter] = letter === "S" ? +`${taken}`.padEnd(9, "0") : Number(taken) + century;
  return taken;
}

/** @type {(parts: TimePart[], index: number, rest: string) => string | undefined} */
function readTimeNumber(parts, index, rest) {
  const [, sign, run] = nonNull(/^([+-]?)(\d*)/.exec(rest));
  const count = Number(parts[index][1]);
  if (fixedDigits(parts[index]))
    return sign || run.length < count ? undefined : run.slice(0, count);
  // A number of any width leaves their digits to the fixed ones that follow it directly.
  let reserved = 0;
  while (parts[++index] && fixedDigits(parts[index])) reserved += fixedDigits(parts[index]);
  const digits = run.slice(0, Math.min(Math.max(count, run.length - reserved), 19));
  const needsPlus = count > 3 && digits.length > count;
  const fits = sign === "-" ? +digits > 0 : needsPlus === !!sign;
  return digits.length >= count && fits ? sign + digits : undefined;
}

/** @type {(text: string, why: string, index?: number, cause?: JThrowable) => JThrowable} */
const unparsedTime = (text, why, index, cause) =>
  parseFailure(
    `Text '${text.length > 64 ? text.slice(0, 64) + "..." : text}' could not be parsed${why}`,
    text,
    index,
    cause,
  );

/** @type {(text: string, formatter: JDateTimeFormatter) => TimeFields} */
function readTimeText(text, formatter) {
  /** @type {TimeFields} */
  const fields = {};
  let at = 0;
  formatter.parts.forEach((_, index) => {
    const taken = readTimePart(formatter, index, text.slice(at), fields);
    if (taken === undefined) throw unparsedTime(text, ` at index ${at}`, at);
    at += taken.length;
  });
  if (at < text.length) throw unparsedTime(text, `, unparsed text found at index ${at}`, at);
  return fields;
}

/**
 * @type {<T>(text: Chars, formatter: JDateTimeFormatter, resolve: (fields: TimeFields, strict: boolean) => T) => T}
 */
export function parseTime(text, formatter, resolve) {
  const fields = readTimeText(text.toString(), formatter);
  try {
    checkParsedFields(fields, formatter.strict);
    const parsed = resolve(fields, formatter.strict);
    /** @type {any} */ (fields).verify?.(parsed);
    return parsed;
  } catch (problem) {
    if (!(problem instanceof JDateTimeException)) throw problem;
    throw unparsedTime(text.toString(), `: ${problem.message}`, 0, problem);
  }
}

/**
 * The JVM resolves all that it read, so a bad date fails even where only the time is asked for.
 * @type {(fields: TimeFields, strict: boolean) => void}
 */
function checkParsedFields(fields, strict) {
  if (![resolveYear(fields, strict), fields.M, fields.d].includes(undefined)) {
    resolveDate(fields, strict);
  }
  if (fields.h !== undefined) hourOfHalfDay(fields.h, strict);
  if (hasClock(fields)) resolveClock(fields, strict);
}

/** @type {(field: string, derived: number, read: number, from: unknown) => JThrowable} */
const timeConflict = (field, derived, read, from) =>
  new JDateTimeException(
    `Conflict found: Field ${field} ${derived} differs from ${field} ${read} derived from ${from}`,
  );

/** @type {(title: string) => JThrowable} */
export const incompleteTime = (title) =>
  new JDateTimeException(`Unable to obtain ${title} from TemporalAccessor`);

/**
 * A year of an era is not enough for a strict formatter.
 * @type {(fields: TimeFields, strict: boolean) => number | undefined}
 */
const resolveYear = ({ u, y }, strict) =>
  u ??
  (strict || y === undefined
    ? undefined
    : checkTimeField("YearOfEra", y, 1, 1e9, "1 - 999999999/1000000000"));

/** @type {(fields: TimeFields, strict: boolean) => JLocalDate} */
function resolveDate(fields, strict) {
  const { M: month, d: day, E: weekday } = fields;
  const year = resolveYear(fields, strict);
  if (year === undefined || month === undefined || day === undefined)
    throw incompleteTime("LocalDate");
  const date = (strict ? dateOf : dateClamped)(year, month, day);
  const actual = dateWeekday(date) + 1;
  if (weekday && weekday !== actual) throw timeConflict("DayOfWeek", actual, weekday, date);
  return date;
}

/** @type {(clockHour: number, strict: boolean) => number} */
const hourOfHalfDay = (clockHour, strict) =>
  checkTimeField("ClockHourOfAmPm", clockHour || (strict ? 0 : 12), 1, 12) % 12;

/** Whether there is an hour, and no gap among the smaller fields. @type {(fields: TimeFields) => boolean} */
const hasClock = ({ H, h, a, m, s, S }) =>
  (H ?? (a && h)) !== undefined &&
  (m !== undefined || s === undefined) &&
  (s !== undefined || S === undefined);

/**
 * Nanoseconds since midnight; a whole day for 24:00.
 * @type {(fields: TimeFields, strict: boolean) => number}
 */
function resolveClock(fields, strict) {
  if (!hasClock(fields)) throw incompleteTime("LocalTime");
  const { H, h, a, m = 0, s = 0, S = 0 } = fields;
  const hour = H ?? hourOfHalfDay(h, strict) + (a - 1) * 12;
  checkTimeField("MinuteOfHour", m, 0, 59);
  const endOfDay = !strict && hour === 24 && !(m || s || S);
  const time = timeOf(endOfDay ? 0 : hour, m, s, S);
  const half = +(hour % 24 >= 12);
  if (a && a - 1 !== half) throw timeConflict("AmPmOfDay", half, a - 1, time);
  if (h !== undefined && h % 12 !== hour % 12) {
    throw timeConflict("HourOfAmPm", hour % 12, h % 12, time);
  }
  return endOfDay ? 864e11 : time.nanoOfDay;
}

/** @type {(fields: TimeFields, strict: boolean) => JLocalDateTime} */
export const resolveDateTime = (fields, strict) =>
  dateTimeOfNanos(
    dateToEpochDay(resolveDate(fields, strict)) * DAY_NANOS + BigInt(resolveClock(fields, strict)),
  );

/**
 * @java java.time.LocalDate#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JLocalDate}
 */
export const dateParse = (text, formatter = isoDate) =>
  parseTime(text, formatter, (fields, strict) => {
    const date = resolveDate(fields, strict);
    return datePlusDays(date, +(hasClock(fields) && resolveClock(fields, strict) === 864e11));
  });

/**
 * @java java.time.LocalTime#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JLocalTime}
 */
export const timeParse = (text, formatter = isoTime) =>
  parseTime(
    text,
    formatter,
    (fields, strict) => new JLocalTime(resolveClock(fields, strict) % 864e11),
  );

/**
 * @java java.time.LocalDateTime#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JLocalDateTime}
 */
export const dateTimeParse = (text, formatter = isoDateTime) =>
  parseTime(text, formatter, resolveDateTime);

/**
 * @java java.time.YearMonth#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JYearMonth}
 */
export const yearMonthParse = (
  text,
  formatter = new JDateTimeFormatter([["u", 4], "-", ["M", 2]], false),
) =>
  parseTime(text, formatter, (fields, strict) => {
    const year = resolveYear(fields, strict);
    if (year === undefined || !(fields.M >= 1 && fields.M <= 12)) throw incompleteTime("YearMonth");
    return yearMonthOf(year, fields.M);
  });

/**
 * @java java.time.Year#parse(CharSequence)
 * @type {(text: Chars) => JYear}
 */
export const yearParse = (text) =>
  parseTime(
    text,
    new JDateTimeFormatter([/^\+\d/.test(`${text}`) ? "+" : "", ["u", 1]], false),
    ({ u }) => yearOf(u),
  );

/**
 * @java java.time.MonthDay#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JMonthDay}
 */
export const monthDayParse = (
  text,
  formatter = new JDateTimeFormatter(["--", ["M", 2], "-", ["d", 2]], false),
) =>
  parseTime(text, formatter, (fields, strict) => {
    if (resolveYear(fields, strict) !== undefined) return monthDayFrom(resolveDate(fields, strict));
    if (!(fields.M <= 12 && fields.M && fields.d && fields.d <= 31))
      throw incompleteTime("MonthDay");
    return monthDayOf(fields.M, fields.d);
  });

/** @java java.time.Instant#parse(CharSequence) @type {(text: Chars) => JInstant} */
export function instantParse(text) {
  /** @type {TimePart[]} */
  const parts = [...isoDate.parts, ["T", 0], ["H", 2], ":", ["m", 2], ["F", 0], isoOffset()];
  // Unlike a date-time, an instant must have seconds; a colon that is not there says so.
  if (!/^[^:]*:\d\d:\d\d/.test(`${text}`)) parts.splice(-2, 0, ":", ["s", 2]);
  const fields = readTimeText(text.toString(), new JDateTimeFormatter(parts, true));
  const leapSecond = fields.H === 23 && fields.m === 59 && fields.s === 60;
  try {
    const clock = resolveClock(leapSecond ? { ...fields, s: 59 } : fields, false) - fields.X * 1e9;
    return new JInstant(dateToEpochDay(resolveDate(fields, true)) * DAY_NANOS + BigInt(clock));
  } catch {
    // The JVM reads an instant as one part, which then does not fit.
    throw unparsedTime(text.toString(), " at index 0");
  }
}
