import { JDayOfWeek } from "../java/time/DayOfWeek.js";
import { JDuration } from "../java/time/Duration.js";
import { JInstant } from "../java/time/Instant.js";
import { JLocalDate } from "../java/time/LocalDate.js";
import { JLocalDateTime } from "../java/time/LocalDateTime.js";
import { JLocalTime } from "../java/time/LocalTime.js";
import { JMonth } from "../java/time/Month.js";
import { JMonthDay } from "../java/time/MonthDay.js";
import { JOffsetDateTime } from "../java/time/OffsetDateTime.js";
import { JPeriod } from "../java/time/Period.js";
import { JYear } from "../java/time/Year.js";
import { JYearMonth } from "../java/time/YearMonth.js";
import { zoneOf } from "../java/time/ZoneId.js";
import { offsetOfSeconds } from "../java/time/ZoneOffset.js";
import { JZonedDateTime } from "../java/time/ZonedDateTime.js";
import { JTextStyle } from "../java/time/format/TextStyle.js";
import {
  SECOND_NANOS,
  unitCenturies,
  unitDays,
  unitDecades,
  unitHalfDays,
  unitHours,
  unitMicros,
  unitMillennia,
  unitMillis,
  unitMinutes,
  unitMonths,
  unitNanos,
  unitSeconds,
  unitWeeks,
  unitYears,
} from "../java/time/temporal/ChronoUnit.js";
import { JTimeUnit } from "../java/util/concurrent/TimeUnit.js";

/** @type {(year: number, month: number, day: number) => JLocalDate} */
export const localDateFromState = (year, month, day) => new JLocalDate(year, month, day);

/** @type {(hour: number, minute: number, second: number, nano: number) => JLocalTime} */
export const localTimeFromState = (hour, minute, second, nano) =>
  new JLocalTime(((hour * 60 + minute) * 60 + second) * 1e9 + nano);

/** @param {number[]} fields those of a date, and then those of a time */
export function localDateTimeFromState(...fields) {
  const [year, month, day, hour, minute, second, nano] = fields;
  const time = localTimeFromState(hour, minute, second, nano);
  return new JLocalDateTime(localDateFromState(year, month, day), time);
}

/** @type {(seconds: number | string, nanos: number) => JInstant} */
export const instantFromState = (seconds, nanos) =>
  new JInstant(BigInt(seconds) * SECOND_NANOS + BigInt(nanos));

/** @type {(seconds: number | string, nanos: number) => JDuration} */
export const durationFromState = (seconds, nanos) =>
  new JDuration(BigInt(seconds) * SECOND_NANOS + BigInt(nanos));

/** @type {(years: number, months: number, days: number) => JPeriod} */
export const periodFromState = (years, months, days) => new JPeriod(years, months, days);

/** @type {(year: number, month: number) => JYearMonth} */
export const yearMonthFromState = (year, month) => new JYearMonth(year, month);

/** @param {number} ordinal */
export const dayOfWeekFromState = (ordinal) => JDayOfWeek.values()[ordinal];

/** @param {number} ordinal */
export const monthFromState = (ordinal) => JMonth.values()[ordinal];

/** @param {number} year */
export const yearFromState = (year) => new JYear(year);

/** @type {(month: number, day: number) => JMonthDay} */
export const monthDayFromState = (month, day) => new JMonthDay(month, day);

/** @param {string} id */
export const zoneFromState = (id) => zoneOf(id);

/** @param {number} seconds */
export const offsetFromState = (seconds) => offsetOfSeconds(seconds);

/** @type {(offset: number, ...local: number[]) => JOffsetDateTime} */
export const offsetDateTimeFromState = (offset, ...local) =>
  new JOffsetDateTime(localDateTimeFromState(...local), offsetOfSeconds(offset));

/** @type {(zone: string, offset: number, ...local: number[]) => JZonedDateTime} */
export const zonedDateTimeFromState = (zone, offset, ...local) =>
  new JZonedDateTime(localDateTimeFromState(...local), offsetOfSeconds(offset), zoneOf(zone));

/** @param {number} ordinal */
export const chronoUnitFromState = (ordinal) =>
  [
    unitNanos,
    unitMicros,
    unitMillis,
    unitSeconds,
    unitMinutes,
    unitHours,
    unitHalfDays,
    unitDays,
    unitWeeks,
    unitMonths,
    unitYears,
    unitDecades,
    unitCenturies,
    unitMillennia,
  ][ordinal];

/** @param {number} ordinal */
export const timeUnitFromState = (ordinal) => JTimeUnit.values()[ordinal];

/** @param {number} ordinal */
export const textStyleFromState = (ordinal) => JTextStyle.values()[ordinal];
