import { JEnum, enumNamed } from "../lang-support/Enum.js";
import { longFloorModInt } from "../lang/Math.js";
import { JDateTimeException } from "../lang/exceptions.js";
import { dateDayOfYear, dateOf, dateWithMonth, daysInMonth } from "./LocalDate.js";
import { obtainField } from "./format/DateTimeFormatter.js";
/** @import { JLocalDate } from "./LocalDate.js" */

/** @java java.time.Month */
export class JMonth extends JEnum {
  /** @param {JLocalDate} date */
  adjustDate(date) {
    return dateWithMonth(date, this.ordinal + 1);
  }

  timeFields() {
    return { M: this.ordinal + 1 };
  }

  /** @returns {JMonth[]} */
  static values() {
    return [
      monthJanuary,
      monthFebruary,
      monthMarch,
      monthApril,
      monthMay,
      monthJune,
      monthJuly,
      monthAugust,
      monthSeptember,
      monthOctober,
      monthNovember,
      monthDecember,
    ];
  }

  className() {
    return "java.time.Month";
  }
}

/** @java #JANUARY */
export const monthJanuary = new JMonth("JANUARY", 0);

/** @java #FEBRUARY */
export const monthFebruary = new JMonth("FEBRUARY", 1);

/** @java #MARCH */
export const monthMarch = new JMonth("MARCH", 2);

/** @java #APRIL */
export const monthApril = new JMonth("APRIL", 3);

/** @java #MAY */
export const monthMay = new JMonth("MAY", 4);

/** @java #JUNE */
export const monthJune = new JMonth("JUNE", 5);

/** @java #JULY */
export const monthJuly = new JMonth("JULY", 6);

/** @java #AUGUST */
export const monthAugust = new JMonth("AUGUST", 7);

/** @java #SEPTEMBER */
export const monthSeptember = new JMonth("SEPTEMBER", 8);

/** @java #OCTOBER */
export const monthOctober = new JMonth("OCTOBER", 9);

/** @java #NOVEMBER */
export const monthNovember = new JMonth("NOVEMBER", 10);

/** @java #DECEMBER */
export const monthDecember = new JMonth("DECEMBER", 11);

/** @java #values() @type {() => JMonth[]} */
export const monthValues = () => JMonth.values();

/** @java #valueOf(String) @type {(name: string) => JEnum} */
export const monthNamed = (name) => enumNamed(JMonth, name);

/** @java #of(int) @type {(value: number) => JMonth} */
export function monthOf(value) {
  if (value < 1 || value > 12)
    throw new JDateTimeException(`Invalid value for MonthOfYear: ${value}`);
  return monthValues()[value - 1];
}

/** @java #plus(long) @type {(month: JMonth, count: bigint) => JMonth} */
export const monthPlus = (month, count) =>
  monthOf(longFloorModInt(BigInt(month.ordinal) + count, 12) + 1);

/** @java #minus(long) @type {(month: JMonth, count: bigint) => JMonth} */
export const monthMinus = (month, count) => monthPlus(month, -count);

/** @java #length(boolean) #maxLength() @type {(month: JMonth, leap?: boolean) => number} */
export const monthLength = (month, leap = true) => daysInMonth(leap ? 4 : 1, month.ordinal + 1);

/** @java #minLength() @type {(month: JMonth) => number} */
export const monthMinLength = (month) => monthLength(month, false);

/** @java #from(TemporalAccessor) @type {(value: any) => JMonth} */
export const monthFrom = (value) => monthOf(obtainField("Month", value, "M"));

/** @java #firstMonthOfQuarter() @type {(month: JMonth) => JMonth} */
export const monthStartingQuarter = ({ ordinal }) => monthOf(ordinal - (ordinal % 3) + 1);

/** @java #firstDayOfYear(boolean) @type {(month: JMonth, leap: boolean) => number} */
export const monthFirstDay = (month, leap) => dateDayOfYear(dateOf(leap ? 4 : 1, month, 1));
