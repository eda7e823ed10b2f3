import { nonNull } from "../../lang/Object.js";
import { JDateTimeException, JDateTimeParseException } from "../../lang/exceptions.js";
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
  const [letter, count, code] = part;
  if (code) return code.read(rest, fields, formatter);
  if (letter === "T") return /^t/i.exec(rest)?.[0];
  if (letter === "F") {
    const [taken, second = 0, fraction = ""] = nonNull(/^(?::(\d\d)(?:\.(\d{0,9}))?)?/.exec(rest));
    Object.assign(fields, { s: +second, S: +fraction.padEnd(9, "0") });
    return taken;
  }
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

/**
 * @type {<T>(text: Chars, formatter: JDateTimeFormatter, resolve: (fields: TimeFields, strict: boolean) => T) => T}
 */
export function parseTime(text, formatter, resolve) {
  const all = text.toString();
  const fail = (/** @type {string} */ why, /** @type {JThrowable | null} */ cause = null) =>
    new JDateTimeParseException(
      `Text '${all.length > 64 ? all.slice(0, 64) + "..." : all}' could not be parsed${why}`,
      cause,
    );
  /** @type {TimeFields} */
  const fields = {};
  let at = 0;
  formatter.parts.forEach((_, index) => {
    const taken = readTimePart(formatter, index, all.slice(at), fields);
    if (taken === undefined) throw fail(` at index ${at}`);
    at += taken.length;
  });
  if (at < all.length) throw fail(`, unparsed text found at index ${at}`);
  try {
    const parsed = resolve(fields, formatter.strict);
    /** @type {any} */ (fields).verify?.(parsed);
    return parsed;
  } catch (problem) {
    throw problem instanceof JDateTimeException ? fail(`: ${problem.message}`, problem) : problem;
  }
}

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
  if (weekday && weekday !== actual) {
    throw new JDateTimeException(
      `Conflict found: Field DayOfWeek ${actual} differs from DayOfWeek ${weekday} derived from ${date}`,
    );
  }
  return date;
}

/**
 * Nanoseconds since midnight; a whole day for 24:00.
 * @type {(fields: TimeFields, strict: boolean) => number}
 */
function resolveClock({ H, h, a, m = 0, s = 0, S = 0 }, strict) {
  if (H === undefined && (h === undefined || !a)) throw incompleteTime("LocalTime");
  const hour =
    H ?? (checkTimeField("ClockHourOfAmPm", h || (strict ? 0 : 12), 1, 12) % 12) + (a - 1) * 12;
  checkTimeField("MinuteOfHour", m, 0, 59);
  return !strict && hour === 24 && !(m || s || S) ? 864e11 : timeOf(hour, m, s, S).nanoOfDay;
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
    return fields.H === undefined
      ? date
      : datePlusDays(date, +(resolveClock(fields, strict) === 864e11));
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

/** @java java.time.Instant#parse(CharSequence) @type {(text: Chars) => JInstant} */
export function instantParse(text) {
  /** @type {TimePart[]} */
  const parts = [...isoDate.parts, ["T", 0], ["H", 2], ":", ["m", 2], ["F", 0], isoOffset()];
  // Unlike a date-time, an instant must have seconds; a colon that is not there says so.
  if (!/:\d\d:\d\d/.test(`${text}`.slice(0, `${text}`.indexOf(":") + 6)))
    parts.splice(-2, 0, ":", ["s", 2]);
  return parseTime(text, new JDateTimeFormatter(parts, true), (fields) => {
    const leapSecond = fields.H === 23 && fields.m === 59 && fields.s === 60;
    const clock = resolveClock(leapSecond ? { ...fields, s: 59 } : fields, false) - fields.X * 1e9;
    return new JInstant(dateToEpochDay(resolveDate(fields, true)) * DAY_NANOS + BigInt(clock));
  });
}

/**
 * @java java.time.Year#parse(CharSequence)
 * @type {(text: Chars) => JYear}
 */
export const yearParse = (text) =>
  parseTime(text, new JDateTimeFormatter([["u", 1]], false), ({ u }) => yearOf(u));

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

/**
 * @java java.time.format.DateTimeParseException#getErrorIndex()
 * @type {(failure: JThrowable) => number}
 */
export const parseErrorIndex = (failure) => +(/ at index (\d+)$/.exec(failure.message)?.[1] ?? 0);
