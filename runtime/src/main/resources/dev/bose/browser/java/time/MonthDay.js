import { JDateTimeException } from "../lang/exceptions.js";
import { dateClamped, dateNow, daysInMonth, monthNumber, zeroPadded } from "./LocalDate.js";
import { monthLength, monthOf } from "./Month.js";
import { obtainField } from "./format/DateTimeFormatter.js";
import { JTimePoint, checkTimeField } from "./temporal/Temporal.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JMonth } from "./Month.js" */

/** @java java.time.MonthDay */
export class JMonthDay extends JTimePoint {
  /** @param {number} month @param {number} day */
  constructor(month, day) {
    super();
    this.month = month;
    this.day = day;
  }

  timeKey() {
    return this.month * 64 + this.day;
  }

  timeFields() {
    return { M: this.month, d: this.day };
  }

  /** @param {JLocalDate} date */
  adjustDate(date) {
    return monthDayAtYear(this, date.year);
  }

  /** @java #compareTo(MonthDay) @param {JMonthDay} other */
  compareTo(other) {
    return this.month - other.month || this.day - other.day;
  }

  hashCode() {
    return this.timeKey();
  }

  className() {
    return "java.time.MonthDay";
  }

  toString() {
    return `--${zeroPadded(this.month)}-${zeroPadded(this.day)}`;
  }
}

/** @java #of(int,int) #of(Month,int) @type {(month: number | JMonth, day: number) => JMonthDay} */
export function monthDayOf(month, day) {
  const named = monthOf(monthNumber(month));
  if (checkTimeField("DayOfMonth", day, 1, 31, "1 - 28/31") > monthLength(named)) {
    throw new JDateTimeException(
      `Illegal value for DayOfMonth field, value ${day} is not valid for month ${named}`,
    );
  }
  return new JMonthDay(monthNumber(named), day);
}

/** @java #from(TemporalAccessor) @type {(value: any) => JMonthDay} */
export const monthDayFrom = (value) =>
  new JMonthDay(obtainField("MonthDay", value, "M"), obtainField("MonthDay", value, "d"));

/** @java #now() @type {() => JMonthDay} */
export const monthDayNow = () => monthDayFrom(dateNow());

/** @java #atYear(int) @type {(value: JMonthDay, year: number) => JLocalDate} */
export const monthDayAtYear = ({ month, day }, year) => dateClamped(year, month, day);

/** @java #isValidYear(int) @type {(value: JMonthDay, year: number) => boolean} */
export const monthDayFitsYear = ({ month, day }, year) => day <= daysInMonth(year, month);
