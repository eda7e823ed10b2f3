import { exactLong } from "../../lang/Math.js";
import { classNameOf, comparePrimitives, nonNull } from "../../lang/Object.js";
import { JDateTimeException } from "../../lang/exceptions.js";
import {
  unitDays,
  unitHours,
  unitMillis,
  unitMinutes,
  unitMonths,
  unitNanos,
  unitSeconds,
  unitWeeks,
  unitYears,
} from "./ChronoUnit.js";
/** @import { JThrowable } from "../../lang/Throwable.js" */
/** @import { JDuration } from "../Duration.js" */
/** @import { JInstant } from "../Instant.js" */
/** @import { JLocalDate } from "../LocalDate.js" */
/** @import { JLocalDateTime } from "../LocalDateTime.js" */
/** @import { JLocalTime } from "../LocalTime.js" */
/** @import { JPeriod } from "../Period.js" */
/** @import { JYearMonth } from "../YearMonth.js" */
/** @import { JChronoUnit } from "./ChronoUnit.js" */

/** @typedef {JLocalDate | JLocalTime | JLocalDateTime | JInstant | JYearMonth} Temporal */

/** A date or time that is identified, and ordered, by one number. */
export class JTimePoint {
  /** @abstract @returns {bigint | number} */
  timeKey() {
    return 0;
  }

  /** @param {any} other */
  equals(other) {
    return other?.constructor === this.constructor && other.timeKey() === this.timeKey();
  }

  /** @param {JTimePoint} other */
  compareTo(other) {
    return comparePrimitives(this.timeKey(), other.timeKey());
  }
}

/**
 * @type {(field: string, value: number | bigint, least: number, most: number, range?: string) => number}
 */
export function checkTimeField(field, value, least, most, range = `${least} - ${most}`) {
  if (value >= least && value <= most) return Number(value);
  throw new JDateTimeException(`Invalid value for ${field} (valid values ${range}): ${value}`);
}

/** @type {(title: string, value: any) => JThrowable} */
export const unobtainable = (title, value) =>
  new JDateTimeException(
    `Unable to obtain ${title} from TemporalAccessor: ${value} of type ${classNameOf(value)}`,
  );

/**
 * @java java.time.LocalDate#compareTo(ChronoLocalDate) java.time.LocalTime#compareTo(LocalTime)
 * @java java.time.LocalDateTime#compareTo(ChronoLocalDateTime) java.time.Instant#compareTo(Instant)
 * @java java.time.YearMonth#compareTo(YearMonth) java.time.Duration#compareTo(Duration)
 * @type {(a: any, b: any) => number}
 */
export const timeCompare = (a, b) => a.compareTo(b);

/**
 * @java java.time.LocalDate#isBefore(ChronoLocalDate) java.time.LocalTime#isBefore(LocalTime)
 * @java java.time.LocalDateTime#isBefore(ChronoLocalDateTime) java.time.Instant#isBefore(Instant)
 * @java java.time.YearMonth#isBefore(YearMonth)
 * @type {(a: Temporal, b: Temporal) => boolean}
 */
export const timeIsBefore = (a, b) => a.timeKey() < b.timeKey();

/**
 * @java java.time.LocalDate#isAfter(ChronoLocalDate) java.time.LocalTime#isAfter(LocalTime)
 * @java java.time.LocalDateTime#isAfter(ChronoLocalDateTime) java.time.Instant#isAfter(Instant)
 * @java java.time.YearMonth#isAfter(YearMonth)
 * @type {(a: Temporal, b: Temporal) => boolean}
 */
export const timeIsAfter = (a, b) => timeIsBefore(b, a);

/**
 * @java java.time.LocalDate#isEqual(ChronoLocalDate)
 * @java java.time.LocalDateTime#isEqual(ChronoLocalDateTime)
 * @type {(a: Temporal, b: Temporal) => boolean}
 */
export const timeIsEqual = (a, b) => a.timeKey() === b.timeKey();

/**
 * @java #plus(long,TemporalUnit)
 * @type {(time: Temporal, count: bigint, unit: JChronoUnit) => any}
 */
export const temporalPlus = (time, count, unit) => time.plusUnits(count, unit);

/**
 * @java #minus(long,TemporalUnit)
 * @type {(time: Temporal, count: bigint, unit: JChronoUnit) => any}
 */
export const temporalMinus = (time, count, unit) => time.plusUnits(-count, unit);

/** @java #plus(TemporalAmount) @type {(time: Temporal, amount: JDuration | JPeriod) => any} */
export const temporalPlusAmount = (time, amount) => amount.addTo(nonNull(time), 1n);

/** @java #minus(TemporalAmount) @type {(time: Temporal, amount: JDuration | JPeriod) => any} */
export const temporalMinusAmount = (time, amount) => amount.addTo(nonNull(time), -1n);

/**
 * @java #until(Temporal,TemporalUnit)
 * @type {(start: Temporal, end: Temporal, unit: JChronoUnit) => bigint}
 */
export const temporalUntil = (start, end, unit) => exactLong(start.unitsUntil(end, unit));

/**
 * @java java.time.LocalDate#plusYears(long) java.time.LocalDateTime#plusYears(long)
 * @java java.time.YearMonth#plusYears(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusYears = (time, count) => time.plusUnits(count, unitYears);

/**
 * @java java.time.LocalDate#minusYears(long) java.time.LocalDateTime#minusYears(long)
 * @java java.time.YearMonth#minusYears(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusYears = (time, count) => time.plusUnits(-count, unitYears);

/**
 * @java java.time.LocalDate#plusMonths(long) java.time.LocalDateTime#plusMonths(long)
 * @java java.time.YearMonth#plusMonths(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusMonths = (time, count) => time.plusUnits(count, unitMonths);

/**
 * @java java.time.LocalDate#minusMonths(long) java.time.LocalDateTime#minusMonths(long)
 * @java java.time.YearMonth#minusMonths(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusMonths = (time, count) => time.plusUnits(-count, unitMonths);

/**
 * @java java.time.LocalDate#plusWeeks(long) java.time.LocalDateTime#plusWeeks(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusWeeks = (time, count) => time.plusUnits(count, unitWeeks);

/**
 * @java java.time.LocalDate#minusWeeks(long) java.time.LocalDateTime#minusWeeks(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusWeeks = (time, count) => time.plusUnits(-count, unitWeeks);

/**
 * @java java.time.LocalDate#plusDays(long) java.time.LocalDateTime#plusDays(long)
 * @java java.time.Duration#plusDays(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusDays = (time, count) => time.plusUnits(count, unitDays);

/**
 * @java java.time.LocalDate#minusDays(long) java.time.LocalDateTime#minusDays(long)
 * @java java.time.Duration#minusDays(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusDays = (time, count) => time.plusUnits(-count, unitDays);

/**
 * @java java.time.LocalTime#plusHours(long) java.time.LocalDateTime#plusHours(long)
 * @java java.time.Duration#plusHours(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusHours = (time, count) => time.plusUnits(count, unitHours);

/**
 * @java java.time.LocalTime#minusHours(long) java.time.LocalDateTime#minusHours(long)
 * @java java.time.Duration#minusHours(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusHours = (time, count) => time.plusUnits(-count, unitHours);

/**
 * @java java.time.LocalTime#plusMinutes(long) java.time.LocalDateTime#plusMinutes(long)
 * @java java.time.Duration#plusMinutes(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusMinutes = (time, count) => time.plusUnits(count, unitMinutes);

/**
 * @java java.time.LocalTime#minusMinutes(long) java.time.LocalDateTime#minusMinutes(long)
 * @java java.time.Duration#minusMinutes(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusMinutes = (time, count) => time.plusUnits(-count, unitMinutes);

/**
 * @java java.time.LocalTime#plusSeconds(long) java.time.LocalDateTime#plusSeconds(long)
 * @java java.time.Instant#plusSeconds(long) java.time.Duration#plusSeconds(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusSeconds = (time, count) => time.plusUnits(count, unitSeconds);

/**
 * @java java.time.LocalTime#minusSeconds(long) java.time.LocalDateTime#minusSeconds(long)
 * @java java.time.Instant#minusSeconds(long) java.time.Duration#minusSeconds(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusSeconds = (time, count) => time.plusUnits(-count, unitSeconds);

/**
 * @java java.time.Instant#plusMillis(long) java.time.Duration#plusMillis(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusMillis = (time, count) => time.plusUnits(count, unitMillis);

/**
 * @java java.time.Instant#minusMillis(long) java.time.Duration#minusMillis(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusMillis = (time, count) => time.plusUnits(-count, unitMillis);

/**
 * @java java.time.LocalTime#plusNanos(long) java.time.LocalDateTime#plusNanos(long)
 * @java java.time.Instant#plusNanos(long) java.time.Duration#plusNanos(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusNanos = (time, count) => time.plusUnits(count, unitNanos);

/**
 * @java java.time.LocalTime#minusNanos(long) java.time.LocalDateTime#minusNanos(long)
 * @java java.time.Instant#minusNanos(long) java.time.Duration#minusNanos(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusNanos = (time, count) => time.plusUnits(-count, unitNanos);
