import { dateNow, dateOfYearDay, dateWithYear } from "./LocalDate.js";
import { monthDayAtYear } from "./MonthDay.js";
import { yearMonthOf } from "./YearMonth.js";
import { obtainField } from "./format/DateTimeFormatter.js";
import { unsupportedUnit } from "./temporal/ChronoUnit.js";
import { JTimePoint, checkTimeField } from "./temporal/Temporal.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JMonth } from "./Month.js" */
/** @import { JMonthDay } from "./MonthDay.js" */
/** @import { JYearMonth } from "./YearMonth.js" */
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */

/** @java java.time.Year */
export class JYear extends JTimePoint {
  /** @param {number} year */
  constructor(year) {
    super();
    this.year = year;
  }

  timeKey() {
    return this.year;
  }

  timeFields() {
    return { u: this.year, y: this.year > 0 ? this.year : 1 - this.year };
  }

  /** @param {bigint} count @param {JChronoUnit} unit @returns {JYear} */
  plusUnits(count, unit) {
    return yearOf(BigInt(this.year) + count * yearsIn(unit));
  }

  /** @param {any} end @param {JChronoUnit} unit @returns {bigint} */
  unitsUntil(end, unit) {
    return BigInt(yearFrom(end).year - this.year) / yearsIn(unit);
  }

  /** @param {JLocalDate} date */
  adjustDate(date) {
    return dateWithYear(date, this.year);
  }

  /** @java #compareTo(Year) @param {JYear} other */
  compareTo(other) {
    return this.year - other.year;
  }

  hashCode() {
    return this.year;
  }

  className() {
    return "java.time.Year";
  }

  toString() {
    return `${this.year}`;
  }
}

/** @type {(unit: JChronoUnit) => bigint} */
function yearsIn(unit) {
  if (unit.months < 12) throw unsupportedUnit(unit);
  return unit.months / 12n;
}

/** @java #of(int) @type {(year: number | bigint) => JYear} */
export const yearOf = (year) => new JYear(checkTimeField("Year", year, -999999999, 999999999));

/** @java #from(TemporalAccessor) @type {(value: any) => JYear} */
export const yearFrom = (value) => new JYear(obtainField("Year", value, "u"));

/** @java #now() @type {() => JYear} */
export const yearNow = () => new JYear(dateNow().year);

/** @java #atDay(int) @type {(year: JYear, day: number) => JLocalDate} */
export const yearAtDay = ({ year }, day) => dateOfYearDay(year, day);

/**
 * @java #atMonth(int) #atMonth(Month)
 * @type {(year: JYear, month: number | JMonth) => JYearMonth}
 */
export const yearAtMonth = ({ year }, month) => yearMonthOf(year, month);

/** @java #atMonthDay(MonthDay) @type {(year: JYear, day: JMonthDay) => JLocalDate} */
export const yearAtMonthDay = ({ year }, day) => monthDayAtYear(day, year);
