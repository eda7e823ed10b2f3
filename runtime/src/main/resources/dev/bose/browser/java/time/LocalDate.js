import { exactLong, longFloorDiv, longFloorModInt } from "../lang/Math.js";
import {
  JDateTimeException,
  JIllegalArgumentException,
  JUnsupportedTemporalTypeException,
} from "../lang/exceptions.js";
import { streamRange } from "../util/stream/IntStream.js";
import { streamIterateWhile, streamMap } from "../util/stream/Stream.js";
import { dayOfWeekOf } from "./DayOfWeek.js";
import { monthOf } from "./Month.js";
import { periodTotalMonths } from "./Period.js";
import { DAY_NANOS, unsupportedUnit } from "./temporal/ChronoUnit.js";
import { JTimePoint, checkTimeField, timeIsBefore, unobtainable } from "./temporal/Temporal.js";
import { plusMonths } from "./temporal/arithmetic.js";
/** @import { JStream } from "../util/stream/Stream.js" */
/** @import { JDayOfWeek } from "./DayOfWeek.js" */
/** @import { JMonth } from "./Month.js" */
/** @import { JPeriod } from "./Period.js" */
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/** @java java.time.LocalDate */
export class JLocalDate extends JTimePoint {
  /** Takes the fields as valid. @param {number} year @param {number} month @param {number} day */
  constructor(year, month, day) {
    super();
    this.year = year;
    this.month = month;
    this.day = day;
  }

  /** The epoch day. Counting years from March puts the leap day last. */
  timeKey() {
    const year = this.year - +(this.month < 3);
    const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
    return (
      year * 365 +
      leapDays +
      Math.floor((153 * ((this.month + 9) % 12) + 2) / 5) +
      this.day -
      719469
    );
  }

  /** @param {bigint} count @param {JChronoUnit} unit @returns {JLocalDate} */
  plusUnits(count, unit) {
    if (unit.months) {
      const months = BigInt(monthIndex(this)) + count * unit.months;
      return dateClamped(longFloorDiv(months, 12), longFloorModInt(months, 12) + 1, this.day);
    }
    if (unit.nanos < DAY_NANOS) throw unsupportedUnit(unit);
    return dateOfEpochDay(exactLong(BigInt(this.timeKey()) + (count * unit.nanos) / DAY_NANOS));
  }

  /** @param {Temporal} other @param {JChronoUnit} unit */
  unitsUntil(other, unit) {
    const end = dateFrom(other);
    if (unit.months) {
      const days = (monthIndex(end) - monthIndex(this)) * 32 + end.day - this.day;
      return BigInt(days) / 32n / unit.months;
    }
    if (unit.nanos < DAY_NANOS) throw unsupportedUnit(unit);
    return (BigInt(end.timeKey() - this.timeKey()) * DAY_NANOS) / unit.nanos;
  }

  adjustDate() {
    return this;
  }

  /** @param {JLocalDate} other */
  compareTo(other) {
    return this.year - other.year || this.month - other.month || this.day - other.day;
  }

  hashCode() {
    return (this.year & -2048) ^ ((this.year << 11) + (this.month << 6) + this.day);
  }

  className() {
    return "java.time.LocalDate";
  }

  toString() {
    return `${this.year > 9999 ? "+" : ""}${zeroPadded(this.year, 4)}-${zeroPadded(this.month)}-${zeroPadded(this.day)}`;
  }
}

/** @type {(n: number | bigint, width?: number) => string} */
export const zeroPadded = (n, width = 2) =>
  n < 0 ? "-" + zeroPadded(-n, width) : `${n}`.padStart(width, "0");

/** Months since the year 0. @type {(date: { year: number, month: number }) => number} */
export const monthIndex = ({ year, month }) => year * 12 + month - 1;

/** @java java.time.Year#isLeap(long) @type {(year: number | bigint) => boolean} */
export const isLeapYear = (year) => !(BigInt(year) % (BigInt(year) % 100n ? 4n : 400n));

/** @type {(year: number, month: number) => number} */
export const daysInMonth = (year, month) =>
  month === 2 ? 28 + +isLeapYear(year) : 30 + ((month + (month >> 3)) & 1);

/**
 * The date, or the last of its month.
 * @type {(year: number | bigint, month: number, day: number) => JLocalDate}
 */
export function dateClamped(year, month, day) {
  year = checkTimeField("Year", year, -999999999, 999999999);
  checkTimeField("MonthOfYear", month, 1, 12);
  checkTimeField("DayOfMonth", day, 1, 31, "1 - 28/31");
  return new JLocalDate(year, month, Math.min(day, daysInMonth(year, month)));
}

/** @type {(month: number | JMonth) => number} */
export const monthNumber = (month) => (typeof month === "number" ? month : month.ordinal + 1);

/**
 * @java #of(int,int,int) #of(int,Month,int)
 * @type {(year: number, month: number | JMonth, day: number) => JLocalDate}
 */
export function dateOf(year, month, day) {
  const date = dateClamped(year, monthNumber(month), day);
  if (date.day === day) return date;
  // Only these months are short, and naming them here keeps the enum off the page.
  const name = { 2: "FEBRUARY", 4: "APRIL", 6: "JUNE", 9: "SEPTEMBER", 11: "NOVEMBER" }[date.month];
  throw new JDateTimeException(
    day === 29
      ? `Invalid date 'February 29' as '${year}' is not a leap year`
      : `Invalid date '${name} ${day}'`,
  );
}

/** @java #ofEpochDay(long) @type {(epochDay: number | bigint) => JLocalDate} */
export function dateOfEpochDay(epochDay) {
  const days = checkTimeField("EpochDay", epochDay, -365243219162, 365241780471);
  // The calendar repeats every 400 years, which brings any day into the range of Date.
  const date = new Date((days % 146097) * 864e5);
  const year = date.getUTCFullYear() + Math.trunc(days / 146097) * 400;
  return new JLocalDate(year, date.getUTCMonth() + 1, date.getUTCDate());
}

/** @java #ofYearDay(int,int) @type {(year: number, day: number) => JLocalDate} */
export function dateOfYearDay(year, day) {
  const first = dateOf(year, 1, 1);
  checkTimeField("DayOfYear", day, 1, 366, "1 - 365/366");
  if (day > dateYearLength(first)) {
    throw new JDateTimeException(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
  }
  return datePlusDays(first, day - 1);
}

/**
 * @java #from(TemporalAccessor) java.time.LocalDateTime#toLocalDate()
 * @java java.time.ZonedDateTime#toLocalDate() java.time.OffsetDateTime#toLocalDate()
 * @type {(value: any) => JLocalDate}
 */
export function dateFrom(value) {
  const date = value.date ?? value;
  if (date instanceof JLocalDate) return date;
  throw unobtainable("LocalDate", value);
}

/** @java #EPOCH */
export const dateEpoch = new JLocalDate(1970, 1, 1);

/** @java #MIN */
export const dateMin = new JLocalDate(-999999999, 1, 1);

/** @java #MAX */
export const dateMax = new JLocalDate(999999999, 12, 31);

/** @java #now() @type {() => JLocalDate} */
export function dateNow() {
  const now = new Date();
  return new JLocalDate(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** @type {(date: JLocalDate, days: number) => JLocalDate} */
export const datePlusDays = (date, days) => dateOfEpochDay(date.timeKey() + days);

/** From 0 for Monday. @type {(date: JLocalDate) => number} */
export const dateWeekday = (date) => ((date.timeKey() % 7) + 10) % 7;

/** @java #toEpochDay() @type {(date: JLocalDate) => bigint} */
export const dateToEpochDay = (date) => BigInt(date.timeKey());

/**
 * @java #getYear() java.time.LocalDateTime#getYear() java.time.YearMonth#getYear()
 * @java java.time.ZonedDateTime#getYear() java.time.OffsetDateTime#getYear()
 * @java java.time.Year#getValue()
 * @type {(value: any) => number}
 */
export const dateYear = (value) => (value.date ?? value).year;

/**
 * @java #getMonthValue() java.time.LocalDateTime#getMonthValue() java.time.YearMonth#getMonthValue()
 * @java java.time.ZonedDateTime#getMonthValue() java.time.OffsetDateTime#getMonthValue()
 * @java java.time.MonthDay#getMonthValue()
 * @type {(value: any) => number}
 */
export const dateMonthValue = (value) => (value.date ?? value).month;

/**
 * @java #getMonth() java.time.LocalDateTime#getMonth() java.time.YearMonth#getMonth()
 * @java java.time.ZonedDateTime#getMonth() java.time.OffsetDateTime#getMonth()
 * @java java.time.MonthDay#getMonth()
 * @type {(value: any) => JMonth}
 */
export const dateMonth = (value) => monthOf(dateMonthValue(value));

/**
 * @java #getDayOfMonth() java.time.LocalDateTime#getDayOfMonth()
 * @java java.time.ZonedDateTime#getDayOfMonth() java.time.OffsetDateTime#getDayOfMonth()
 * @java java.time.MonthDay#getDayOfMonth()
 * @type {(value: any) => number}
 */
export const dateDay = (value) => (value.date ?? value).day;

/**
 * @java #getDayOfWeek() java.time.LocalDateTime#getDayOfWeek()
 * @java java.time.ZonedDateTime#getDayOfWeek() java.time.OffsetDateTime#getDayOfWeek()
 * @type {(value: any) => JDayOfWeek}
 */
export const dateDayOfWeek = (value) => dayOfWeekOf(dateWeekday(value.date ?? value) + 1);

/**
 * @java #getDayOfYear() java.time.LocalDateTime#getDayOfYear()
 * @java java.time.ZonedDateTime#getDayOfYear() java.time.OffsetDateTime#getDayOfYear()
 * @type {(value: any) => number}
 */
export const dateDayOfYear = (value) =>
  (value.date ?? value).timeKey() - new JLocalDate(dateYear(value), 1, 0).timeKey();

/**
 * @java #isLeapYear() java.time.YearMonth#isLeapYear()
 * @java java.time.Year#isLeap()
 * @type {(date: { year: number }) => boolean}
 */
export const dateIsLeap = (date) => isLeapYear(date.year);

/**
 * @java #lengthOfYear() java.time.YearMonth#lengthOfYear()
 * @java java.time.Year#length()
 * @type {(date: { year: number }) => number}
 */
export const dateYearLength = (date) => 365 + +dateIsLeap(date);

/**
 * @java #lengthOfMonth() java.time.YearMonth#lengthOfMonth()
 * @type {(date: { year: number, month: number }) => number}
 */
export const dateMonthLength = (date) => daysInMonth(date.year, date.month);

/**
 * Changes a date, or the date of a date-time.
 * @type {(value: any, change: (date: JLocalDate) => JLocalDate) => any}
 */
const withDate = (value, change) =>
  value.date ? value.withParts(change(value.date), value.time) : change(value);

/**
 * @java #withYear(int) java.time.LocalDateTime#withYear(int)
 * @java java.time.ZonedDateTime#withYear(int) java.time.OffsetDateTime#withYear(int)
 * @type {(value: any, year: number) => any}
 */
export const dateWithYear = (value, year) =>
  withDate(value, ({ month, day }) => dateClamped(year, month, day));

/**
 * @java #withMonth(int) java.time.LocalDateTime#withMonth(int)
 * @java java.time.ZonedDateTime#withMonth(int) java.time.OffsetDateTime#withMonth(int)
 * @type {(value: any, month: number) => any}
 */
export const dateWithMonth = (value, month) =>
  withDate(value, ({ year, day }) => dateClamped(year, month, day));

/**
 * @java #withDayOfMonth(int) java.time.LocalDateTime#withDayOfMonth(int)
 * @java java.time.ZonedDateTime#withDayOfMonth(int) java.time.OffsetDateTime#withDayOfMonth(int)
 * @type {(value: any, day: number) => any}
 */
export const dateWithDay = (value, day) =>
  withDate(value, ({ year, month }) => dateOf(year, month, day));

/**
 * @java #withDayOfYear(int) java.time.LocalDateTime#withDayOfYear(int)
 * @java java.time.ZonedDateTime#withDayOfYear(int) java.time.OffsetDateTime#withDayOfYear(int)
 * @type {(value: any, day: number) => any}
 */
export const dateWithDayOfYear = (value, day) =>
  withDate(value, ({ year }) => dateOfYearDay(year, day));

/**
 * @java #with(TemporalAdjuster) java.time.LocalDateTime#with(TemporalAdjuster)
 * @type {(value: any, adjuster: any) => any}
 */
export function dateWith(value, adjuster) {
  if (typeof adjuster === "function") return adjuster(value);
  if (adjuster.adjustDate) return withDate(value, (date) => adjuster.adjustDate(date));
  if (value.date && adjuster.date && !adjuster.offset) return adjuster;
  if (value.date && adjuster.nanoOfDay !== undefined) return value.withParts(value.date, adjuster);
  throw new JUnsupportedTemporalTypeException(
    `Unsupported field: ${adjuster.epochNanos === undefined ? "NanoOfDay" : "InstantSeconds"}`,
  );
}

/** @java #datesUntil(LocalDate) @type {(start: JLocalDate, end: JLocalDate) => JStream} */
export function datesUntil(start, end) {
  if (timeIsBefore(end, start)) throw new JIllegalArgumentException(`${end} < ${start}`);
  return streamMap(streamRange(start.timeKey(), end.timeKey()), dateOfEpochDay);
}

/**
 * @java #datesUntil(LocalDate,Period)
 * @type {(start: JLocalDate, end: JLocalDate, step: JPeriod) => JStream}
 */
export function datesUntilBy(start, end, step) {
  const months = periodTotalMonths(step);
  if (!months && !step.days) throw new JIllegalArgumentException("step is zero");
  if (Number(months) * step.days < 0) {
    throw new JIllegalArgumentException("period months and days are of opposite sign");
  }
  const sign = months > 0 || step.days > 0 ? 1 : -1;
  if (end.compareTo(start) * sign < 0) {
    throw new JIllegalArgumentException(`${end} ${sign > 0 ? "<" : ">"} ${start}`);
  }
  // Each date is counted from the start, so that a short month does not shift those after it.
  const dateAt = (/** @type {number} */ n) =>
    datePlusDays(plusMonths(start, months * BigInt(n)), step.days * n);
  const before = (/** @type {number} */ n) => end.compareTo(dateAt(n)) * sign > 0;
  return streamMap(
    streamIterateWhile(0, before, (n) => n + 1),
    dateAt,
  );
}
