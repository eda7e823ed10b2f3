import { intRotateLeft } from "../lang/Integer.js";
import { exactInt } from "../lang/Math.js";
import { nonNull } from "../lang/Object.js";
import { JDateTimeException, caught } from "../lang/exceptions.js";
import { dateMonthLength, monthIndex } from "./LocalDate.js";
import { parseFailure } from "./format/DateTimeParseException.js";
import { unitDays, unitMonths, unitYears } from "./temporal/ChronoUnit.js";
/** @import { Chars } from "../lang/String.js" */
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/** @java java.time.Period */
export class JPeriod {
  /**
   * @param {number | bigint} years
   * @param {number | bigint} months
   * @param {number | bigint} days
   */
  constructor(years, months, days) {
    this.years = exactInt(years);
    this.months = exactInt(months);
    this.days = exactInt(days);
  }

  /** @param {Temporal} time @param {bigint} sign */
  addTo(time, sign) {
    if (this.months) time = time.plusUnits(sign * periodTotalMonths(this), unitMonths);
    else if (this.years) time = time.plusUnits(sign * BigInt(this.years), unitYears);
    return this.days ? time.plusUnits(sign * BigInt(this.days), unitDays) : time;
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JPeriod && `${other}` === `${this}`;
  }

  hashCode() {
    return (this.years + intRotateLeft(this.months, 8) + intRotateLeft(this.days, 16)) | 0;
  }

  className() {
    return "java.time.Period";
  }

  toString() {
    const parts = [this.years, this.months, this.days].map((n, i) => (n ? n + "YMD"[i] : ""));
    return `P${parts.join("") || "0D"}`;
  }
}

/** @java #ZERO */
export const periodZero = new JPeriod(0, 0, 0);

/**
 * @java #of(int,int,int) #ofYears(int)
 * @type {(years: number, months?: number, days?: number) => JPeriod}
 */
export const periodOf = (years, months = 0, days = 0) => new JPeriod(years, months, days);

/** @java #ofMonths(int) @type {(months: number) => JPeriod} */
export const periodOfMonths = (months) => new JPeriod(0, months, 0);

/** @java #ofWeeks(int) @type {(weeks: number) => JPeriod} */
export const periodOfWeeks = (weeks) => new JPeriod(0, 0, weeks * 7);

/** @java #ofDays(int) @type {(days: number) => JPeriod} */
export const periodOfDays = (days) => new JPeriod(0, 0, days);

/**
 * @java #between(LocalDate,LocalDate) java.time.LocalDate#until(ChronoLocalDate)
 * @type {(start: JLocalDate, end: JLocalDate) => JPeriod}
 */
export function periodBetween(start, end) {
  const months = start.unitsUntil(end, unitMonths);
  let days = end.day - start.day;
  const apart = monthIndex(end) - monthIndex(start);
  if (apart > 0 && days < 0) days = end.timeKey() - start.plusUnits(months, unitMonths).timeKey();
  else if (apart < 0 && days > 0) days -= dateMonthLength(end);
  return new JPeriod(months / 12n, months % 12n, days);
}

/** @java #parse(CharSequence) @type {(text: Chars) => JPeriod} */
export function periodParse(text) {
  const syntax = /^([-+]?)P(?=.)(?:([-+]?\d+)Y)?(?:([-+]?\d+)M)?(?:([-+]?\d+)W)?(?:([-+]?\d+)D)?$/i;
  const parts = syntax.exec(text.toString());
  if (!parts) throw parseFailure("Text cannot be parsed to a Period", text);
  const [, sign, years = 0, months = 0, weeks = 0, days = 0] = parts;
  try {
    return periodTimes(new JPeriod(+years, +months, +weeks * 7 + +days), sign === "-" ? -1 : 1);
  } catch (overflow) {
    throw parseFailure("Text cannot be parsed to a Period", text, 0, caught(overflow));
  }
}

/** @java #getYears() @type {(period: JPeriod) => number} */
export const periodYears = (period) => period.years;

/** @java #getMonths() @type {(period: JPeriod) => number} */
export const periodMonths = (period) => period.months;

/** @java #getDays() @type {(period: JPeriod) => number} */
export const periodDays = (period) => period.days;

/** @java #toTotalMonths() @type {(period: JPeriod) => bigint} */
export const periodTotalMonths = (period) => BigInt(period.years * 12 + period.months);

/** @java #isZero() @type {(period: JPeriod) => boolean} */
export const periodIsZero = ({ years, months, days }) => !(years || months || days);

/** @java #isNegative() @type {(period: JPeriod) => boolean} */
export const periodIsNegative = ({ years, months, days }) => Math.min(years, months, days) < 0;

/** @java #multipliedBy(int) #negated() @type {(period: JPeriod, factor?: number) => JPeriod} */
export const periodTimes = ({ years, months, days }, factor = -1) =>
  new JPeriod(years * factor, months * factor, days * factor);

/** @java #normalized() @type {(period: JPeriod) => JPeriod} */
export const periodNormalized = (period) =>
  new JPeriod(periodTotalMonths(period) / 12n, periodTotalMonths(period) % 12n, period.days);

/** @java #plusYears(long) @type {(period: JPeriod, count: bigint) => JPeriod} */
export const periodPlusYears = ({ years, months, days }, count) =>
  new JPeriod(BigInt(years) + count, months, days);

/** @java #plusMonths(long) @type {(period: JPeriod, count: bigint) => JPeriod} */
export const periodPlusMonths = ({ years, months, days }, count) =>
  new JPeriod(years, BigInt(months) + count, days);

/** @java #plusDays(long) @type {(period: JPeriod, count: bigint) => JPeriod} */
export const periodPlusDays = ({ years, months, days }, count) =>
  new JPeriod(years, months, BigInt(days) + count);

/** @java #minusYears(long) @type {(period: JPeriod, count: bigint) => JPeriod} */
export const periodMinusYears = (period, count) => periodPlusYears(period, -count);

/** @java #minusMonths(long) @type {(period: JPeriod, count: bigint) => JPeriod} */
export const periodMinusMonths = (period, count) => periodPlusMonths(period, -count);

/** @java #minusDays(long) @type {(period: JPeriod, count: bigint) => JPeriod} */
export const periodMinusDays = (period, count) => periodPlusDays(period, -count);

/** @java #plus(TemporalAmount) @type {(a: JPeriod, b: JPeriod, sign?: number) => JPeriod} */
export function periodPlus(a, b, sign = 1) {
  if (!(nonNull(b) instanceof JPeriod)) {
    throw new JDateTimeException("Unit must be Years, Months or Days, but was Seconds");
  }
  return new JPeriod(a.years + sign * b.years, a.months + sign * b.months, a.days + sign * b.days);
}

/** @java #minus(TemporalAmount) @type {(a: JPeriod, b: JPeriod) => JPeriod} */
export const periodMinus = (a, b) => periodPlus(a, b, -1);

/** @java #withYears(int) @type {(period: JPeriod, years: number) => JPeriod} */
export const periodWithYears = ({ months, days }, years) => new JPeriod(years, months, days);

/** @java #withMonths(int) @type {(period: JPeriod, months: number) => JPeriod} */
export const periodWithMonths = ({ years, days }, months) => new JPeriod(years, months, days);

/** @java #withDays(int) @type {(period: JPeriod, days: number) => JPeriod} */
export const periodWithDays = ({ years, months }, days) => new JPeriod(years, months, days);
