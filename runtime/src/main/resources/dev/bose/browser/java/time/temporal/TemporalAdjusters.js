import { floorMod } from "../../lang/Math.js";
import { nonNull } from "../../lang/Object.js";
import {
  dateFrom,
  dateMonthLength,
  dateOf,
  datePlusDays,
  dateWeekday,
  dateWith,
  dateWithDay,
  dateWithDayOfYear,
} from "../LocalDate.js";
import { plusMonths } from "./arithmetic.js";
/** @import { Lambda } from "../../util/function/functions.js" */
/** @import { JDayOfWeek } from "../DayOfWeek.js" */
/** @import { JLocalDate } from "../LocalDate.js" */

/** @type {(change: (date: JLocalDate) => JLocalDate) => Lambda} */
const dateAdjuster = (change) => (value) => dateWith(value, change(dateFrom(value)));

/** @java #firstDayOfMonth() @type {() => Lambda} */
export const firstDayOfMonth = () => (value) => dateWithDay(value, 1);

/** @java #lastDayOfMonth() @type {() => Lambda} */
export const lastDayOfMonth = () => (value) => dateWithDay(value, dateMonthLength(dateFrom(value)));

/** @java #firstDayOfNextMonth() @type {() => Lambda} */
export const firstDayOfNextMonth = () => (value) => plusMonths(dateWithDay(value, 1), 1n);

/** @java #firstDayOfYear() @type {() => Lambda} */
export const firstDayOfYear = () => (value) => dateWithDayOfYear(value, 1);

/** @java #lastDayOfYear() @type {() => Lambda} */
export const lastDayOfYear = () => dateAdjuster(({ year }) => dateOf(year, 12, 31));

/** @java #firstDayOfNextYear() @type {() => Lambda} */
export const firstDayOfNextYear = () => dateAdjuster(({ year }) => dateOf(year + 1, 1, 1));

/**
 * The weekday in the seven days that start so many days from the date.
 * @type {(date: JLocalDate, day: JDayOfWeek, start: number) => JLocalDate}
 */
const weekdayFrom = (date, day, start) =>
  datePlusDays(date, start + floorMod(day.ordinal - dateWeekday(date) - start, 7));

/** @java #next(DayOfWeek) @type {(day: JDayOfWeek) => Lambda} */
export const nextWeekday = (day) => dateAdjuster((date) => weekdayFrom(date, day, 1));

/** @java #nextOrSame(DayOfWeek) @type {(day: JDayOfWeek) => Lambda} */
export const nextOrSameWeekday = (day) => dateAdjuster((date) => weekdayFrom(date, day, 0));

/** @java #previous(DayOfWeek) @type {(day: JDayOfWeek) => Lambda} */
export const previousWeekday = (day) => dateAdjuster((date) => weekdayFrom(date, day, -7));

/** @java #previousOrSame(DayOfWeek) @type {(day: JDayOfWeek) => Lambda} */
export const previousOrSameWeekday = (day) => dateAdjuster((date) => weekdayFrom(date, day, -6));

/** @java #dayOfWeekInMonth(int,DayOfWeek) @type {(nth: number, day: JDayOfWeek) => Lambda} */
export const weekdayInMonth = (nth, day) =>
  dateAdjuster((date) =>
    weekdayFrom(date, day, 1 - date.day + nth * 7 + (nth < 0 ? dateMonthLength(date) : -7)),
  );

/** @java #firstInMonth(DayOfWeek) @type {(day: JDayOfWeek) => Lambda} */
export const firstWeekdayInMonth = (day) => weekdayInMonth(1, day);

/** @java #lastInMonth(DayOfWeek) @type {(day: JDayOfWeek) => Lambda} */
export const lastWeekdayInMonth = (day) => weekdayInMonth(-1, day);

/** @java #ofDateAdjuster(UnaryOperator) @type {(change: Lambda) => Lambda} */
export const adjusterOf = (change) => dateAdjuster(nonNull(change));
