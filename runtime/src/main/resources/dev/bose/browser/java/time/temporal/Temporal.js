import { exactLong } from "../../lang/Math.js";
import { classNameOf, comparePrimitives, nonNull } from "../../lang/Object.js";
import { JDateTimeException } from "../../lang/exceptions.js";
/** @import { JThrowable } from "../../lang/Throwable.js" */
/** @import { JDuration } from "../Duration.js" */
/** @import { JInstant } from "../Instant.js" */
/** @import { JLocalDate } from "../LocalDate.js" */
/** @import { JLocalDateTime } from "../LocalDateTime.js" */
/** @import { JLocalTime } from "../LocalTime.js" */
/** @import { JPeriod } from "../Period.js" */
/** @import { JYear } from "../Year.js" */
/** @import { JYearMonth } from "../YearMonth.js" */
/** @import { JMoment } from "../ZonedDateTime.js" */
/** @import { JChronoUnit } from "./ChronoUnit.js" */

/**
 * @typedef {JLocalDate | JLocalTime | JLocalDateTime | JInstant | JYearMonth | JYear | JMoment} Temporal
 */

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
 * @java java.time.ZonedDateTime#compareTo(ChronoZonedDateTime)
 * @java java.time.OffsetDateTime#compareTo(OffsetDateTime)
 * @type {(a: any, b: any) => number}
 */
export const timeCompare = (a, b) => a.compareTo(b);

/**
 * @java java.time.LocalDate#isBefore(ChronoLocalDate) java.time.LocalTime#isBefore(LocalTime)
 * @java java.time.LocalDateTime#isBefore(ChronoLocalDateTime) java.time.Instant#isBefore(Instant)
 * @java java.time.YearMonth#isBefore(YearMonth)
 * @java java.time.ZonedDateTime#isBefore(ChronoZonedDateTime)
 * @java java.time.OffsetDateTime#isBefore(OffsetDateTime) java.time.Year#isBefore(Year)
 * @java java.time.MonthDay#isBefore(MonthDay)
 * @type {(a: Temporal, b: Temporal) => boolean}
 */
export const timeIsBefore = (a, b) => a.timeKey() < b.timeKey();

/**
 * @java java.time.LocalDate#isAfter(ChronoLocalDate) java.time.LocalTime#isAfter(LocalTime)
 * @java java.time.LocalDateTime#isAfter(ChronoLocalDateTime) java.time.Instant#isAfter(Instant)
 * @java java.time.YearMonth#isAfter(YearMonth)
 * @java java.time.ZonedDateTime#isAfter(ChronoZonedDateTime)
 * @java java.time.OffsetDateTime#isAfter(OffsetDateTime) java.time.Year#isAfter(Year)
 * @java java.time.MonthDay#isAfter(MonthDay)
 * @type {(a: Temporal, b: Temporal) => boolean}
 */
export const timeIsAfter = (a, b) => timeIsBefore(b, a);

/**
 * @java java.time.LocalDate#isEqual(ChronoLocalDate)
 * @java java.time.LocalDateTime#isEqual(ChronoLocalDateTime)
 * @java java.time.ZonedDateTime#isEqual(ChronoZonedDateTime)
 * @java java.time.OffsetDateTime#isEqual(OffsetDateTime)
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
