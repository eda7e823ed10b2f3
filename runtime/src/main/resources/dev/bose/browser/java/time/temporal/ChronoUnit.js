import { JEnum } from "../../lang-support/Enum.js";
import { JUnsupportedTemporalTypeException } from "../../lang/exceptions.js";
import { JDuration } from "../Duration.js";
import { temporalUntil } from "./Temporal.js";
/** @import { JThrowable } from "../../lang/Throwable.js" */
/** @import { Temporal } from "./Temporal.js" */

export const SECOND_NANOS = 1000000000n;
export const DAY_NANOS = 86400000000000n;

/**
 * Lacks ERAS and FOREVER, and therefore `values` and `valueOf`.
 * @java java.time.temporal.ChronoUnit
 */
export class JChronoUnit extends JEnum {
  /**
   * @param {string} name
   * @param {number} ordinal
   * @param {bigint} nanos its length, or 0 if that depends on the calendar
   */
  constructor(name, ordinal, nanos, months = 0n) {
    super(name, ordinal);
    this.nanos = nanos;
    this.months = months;
  }

  className() {
    return "java.time.temporal.ChronoUnit";
  }

  toString() {
    return this.name.toLowerCase().replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase());
  }
}

/** @java #NANOS */
export const unitNanos = new JChronoUnit("NANOS", 0, 1n);

/** @java #MICROS */
export const unitMicros = new JChronoUnit("MICROS", 1, 1000n);

/** @java #MILLIS */
export const unitMillis = new JChronoUnit("MILLIS", 2, 1000000n);

/** @java #SECONDS */
export const unitSeconds = new JChronoUnit("SECONDS", 3, SECOND_NANOS);

/** @java #MINUTES */
export const unitMinutes = new JChronoUnit("MINUTES", 4, 60000000000n);

/** @java #HOURS */
export const unitHours = new JChronoUnit("HOURS", 5, 3600000000000n);

/** @java #HALF_DAYS */
export const unitHalfDays = new JChronoUnit("HALF_DAYS", 6, 43200000000000n);

/** @java #DAYS */
export const unitDays = new JChronoUnit("DAYS", 7, DAY_NANOS);

/** @java #WEEKS */
export const unitWeeks = new JChronoUnit("WEEKS", 8, 604800000000000n);

/** @java #MONTHS */
export const unitMonths = new JChronoUnit("MONTHS", 9, 0n, 1n);

/** @java #YEARS */
export const unitYears = new JChronoUnit("YEARS", 10, 0n, 12n);

/** @java #DECADES */
export const unitDecades = new JChronoUnit("DECADES", 11, 0n, 120n);

/** @java #CENTURIES */
export const unitCenturies = new JChronoUnit("CENTURIES", 12, 0n, 1200n);

/** @java #MILLENNIA */
export const unitMillennia = new JChronoUnit("MILLENNIA", 13, 0n, 12000n);

/** @type {(unit: JChronoUnit) => JThrowable} */
export const unsupportedUnit = (unit) =>
  new JUnsupportedTemporalTypeException(`Unsupported unit: ${unit}`);

/**
 * The length of a unit of at most so many nanoseconds.
 * @type {(unit: JChronoUnit, most: bigint) => bigint}
 */
export function unitLength(unit, most) {
  if (!unit.nanos || unit.nanos > most) throw unsupportedUnit(unit);
  return unit.nanos;
}

/** @type {(nanos: bigint, unit: JChronoUnit) => bigint} */
export function excessOverUnit(nanos, unit) {
  if (unit.nanos && unit.nanos <= DAY_NANOS) return nanos % unit.nanos;
  throw new JUnsupportedTemporalTypeException("Unit is too large to be used for truncation");
}

/**
 * @java java.time.temporal.TemporalUnit#between(Temporal,Temporal)
 * @type {(unit: JChronoUnit, start: Temporal, end: Temporal) => bigint}
 */
export const unitBetween = (unit, start, end) => temporalUntil(start, end, unit);

/** @java java.time.temporal.TemporalUnit#isDateBased() @type {(unit: JChronoUnit) => boolean} */
export const unitIsDateBased = (unit) => !unit.nanos || unit.nanos >= DAY_NANOS;

/** @java java.time.temporal.TemporalUnit#isTimeBased() @type {(unit: JChronoUnit) => boolean} */
export const unitIsTimeBased = (unit) => !unitIsDateBased(unit);

/**
 * A month is a twelfth of the average year.
 * @java java.time.temporal.TemporalUnit#getDuration()
 * @type {(unit: JChronoUnit) => JDuration}
 */
export const unitDuration = (unit) =>
  new JDuration(unit.nanos || unit.months * 2629746n * SECOND_NANOS);
