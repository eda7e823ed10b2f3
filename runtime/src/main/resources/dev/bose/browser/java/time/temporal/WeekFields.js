import { floorMod } from "../../lang/Math.js";
import { JIllegalArgumentException } from "../../lang/exceptions.js";
import { dayOfWeekOf } from "../DayOfWeek.js";
import { dateDayOfYear, datePlusDays } from "../LocalDate.js";
import { JTimeField } from "./ChronoField.js";
/** @import { JLocale } from "../../util/Locale.js" */
/** @import { JDayOfWeek } from "../DayOfWeek.js" */
/** @import { JLocalDate } from "../LocalDate.js" */

/** @java java.time.temporal.WeekFields */
export class JWeekFields {
  /**
   * @param {number} first the day that starts a week, from 1 for Monday
   * @param {number} least the days that a year's first week needs
   */
  constructor(first, least) {
    this.first = first;
    this.least = least;
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JWeekFields && other.hashCode() === this.hashCode();
  }

  hashCode() {
    return (this.first - 1) * 7 + this.least;
  }

  toString() {
    return `WeekFields[${dayOfWeekOf(this.first)},${this.least}]`;
  }
}

/** @java #ISO */
export const isoWeeks = new JWeekFields(1, 4);

/** @java #SUNDAY_START */
export const sundayWeeks = new JWeekFields(7, 1);

/** @java #of(Locale) @type {(locale?: JLocale) => JWeekFields} */
export const weeksOfLocale = (locale) => (/_(GB|DE|FR)/.test(`${locale}`) ? isoWeeks : sundayWeeks);

/** @java #of(DayOfWeek,int) @type {(first: JDayOfWeek, least: number) => JWeekFields} */
export function weeksOf(first, least) {
  if (least < 1 || least > 7)
    throw new JIllegalArgumentException("Minimal number of days is invalid");
  return new JWeekFields(first.ordinal + 1, least);
}

/** @java #getFirstDayOfWeek() @type {(weeks: JWeekFields) => JDayOfWeek} */
export const weeksFirstDay = (weeks) => dayOfWeekOf(weeks.first);

/**
 * `read` is given the date's place in its week, from 0.
 * @type {(name: string, read: (date: JLocalDate, place: number) => number, weeks: JWeekFields) => JTimeField}
 */
const weekField = (name, read, { first }) =>
  new JTimeField(name, 0, ({ E }, value) => E && read(value.date ?? value, floorMod(E - first, 7)));

/**
 * The week of a month or a year; days before its first week are in week 0.
 * @type {(day: number, place: number, weeks: JWeekFields) => number}
 */
const weekNumber = (day, place, { least }) => Math.floor((day - place + 13 - least) / 7);

/**
 * A week belongs to the year of this day: for ISO, its Thursday.
 * @type {(date: JLocalDate, place: number, weeks: JWeekFields) => JLocalDate}
 */
const decidingDay = (date, place, { least }) => datePlusDays(date, 7 - least - place);

/** @typedef {(weeks: JWeekFields) => JTimeField} WeekField */

/** @java #dayOfWeek() @type {WeekField} */
export const weeksDay = (weeks) => weekField("DAY_OF_WEEK", (_, place) => place + 1, weeks);

/** @java #weekOfMonth() @type {WeekField} */
export const weeksOfMonth = (weeks) =>
  weekField("WEEK_OF_MONTH", (date, place) => weekNumber(date.day, place, weeks), weeks);

/** @java #weekOfYear() @type {WeekField} */
export const weeksOfYear = (weeks) =>
  weekField("WEEK_OF_YEAR", (date, place) => weekNumber(dateDayOfYear(date), place, weeks), weeks);

/** @java #weekOfWeekBasedYear() @type {WeekField} */
export const weeksWeek = (weeks) =>
  weekField(
    "WEEK_OF_WEEK_BASED_YEAR",
    (date, place) => Math.ceil(dateDayOfYear(decidingDay(date, place, weeks)) / 7),
    weeks,
  );

/** @java #weekBasedYear() @type {WeekField} */
export const weeksYear = (weeks) =>
  weekField("WEEK_BASED_YEAR", (date, place) => decidingDay(date, place, weeks).year, weeks);

/** @java java.time.temporal.IsoFields#WEEK_OF_WEEK_BASED_YEAR */
export const fieldIsoWeek = weeksWeek(isoWeeks);

/** @java java.time.temporal.IsoFields#WEEK_BASED_YEAR */
export const fieldIsoYear = weeksYear(isoWeeks);
