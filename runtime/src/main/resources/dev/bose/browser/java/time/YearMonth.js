import {
  dateClamped,
  dateMonthLength,
  dateMonthValue,
  dateNow,
  dateOf,
  dateYear,
  monthIndex,
  zeroPadded,
} from "./LocalDate.js";
import { unsupportedUnit } from "./temporal/ChronoUnit.js";
import { JTimePoint, unobtainable } from "./temporal/Temporal.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JMonth } from "./Month.js" */
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/** @java java.time.YearMonth */
export class JYearMonth extends JTimePoint {
  /** @param {number} year @param {number} month */
  constructor(year, month) {
    super();
    this.year = year;
    this.month = month;
  }

  timeKey() {
    return monthIndex(this);
  }

  /** @param {bigint} count @param {JChronoUnit} unit @returns {JYearMonth} */
  plusUnits(count, unit) {
    if (!unit.months) throw unsupportedUnit(unit);
    return yearMonthFrom(yearMonthAtDay(this, 1).plusUnits(count, unit));
  }

  /** @param {Temporal} end @param {JChronoUnit} unit */
  unitsUntil(end, unit) {
    if (!unit.months) throw unsupportedUnit(unit);
    return BigInt(yearMonthFrom(end).timeKey() - this.timeKey()) / unit.months;
  }

  /** @param {JLocalDate} date */
  adjustDate(date) {
    return dateClamped(this.year, this.month, date.day);
  }

  /** @param {JYearMonth} other */
  compareTo(other) {
    return this.year - other.year || this.month - other.month;
  }

  hashCode() {
    return this.year ^ (this.month << 27);
  }

  className() {
    return "java.time.YearMonth";
  }

  toString() {
    return `${zeroPadded(this.year, 4)}-${zeroPadded(this.month)}`;
  }
}

/** @java #from(TemporalAccessor) @type {(value: any) => JYearMonth} */
export function yearMonthFrom(value) {
  if (!dateMonthValue(value) || dateYear(value) === undefined)
    throw unobtainable("YearMonth", value);
  return new JYearMonth(dateYear(value), dateMonthValue(value));
}

/**
 * @java #of(int,int) #of(int,Month)
 * @type {(year: number, month: number | JMonth) => JYearMonth}
 */
export const yearMonthOf = (year, month) => yearMonthFrom(dateOf(year, month, 1));

/** @java #now() @type {() => JYearMonth} */
export const yearMonthNow = () => yearMonthFrom(dateNow());

/** @java #atDay(int) @type {(value: JYearMonth, day: number) => JLocalDate} */
export const yearMonthAtDay = ({ year, month }, day) => dateOf(year, month, day);

/** @java #atEndOfMonth() @type {(value: JYearMonth) => JLocalDate} */
export const yearMonthEnd = ({ year, month }) => dateClamped(year, month, 31);

/** @java #withYear(int) @type {(value: JYearMonth, year: number) => JYearMonth} */
export const yearMonthWithYear = ({ month }, year) => yearMonthOf(year, month);

/** @java #withMonth(int) @type {(value: JYearMonth, month: number) => JYearMonth} */
export const yearMonthWithMonth = ({ year }, month) => yearMonthOf(year, month);

/** @java #isValidDay(int) @type {(value: JYearMonth, day: number) => boolean} */
export const yearMonthHasDay = (value, day) => day >= 1 && day <= dateMonthLength(value);
