import { longFloorMod } from "../lang/Math.js";
import { nonNull } from "../lang/Object.js";
import { JInstant, instantSeconds } from "./Instant.js";
import { dateOf, dateOfEpochDay, datePlusDays } from "./LocalDate.js";
import { JLocalTime, timeMidnight, timeOf } from "./LocalTime.js";
import { DAY_NANOS } from "./temporal/ChronoUnit.js";
import { JTimePoint, unobtainable } from "./temporal/Temporal.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JMonth } from "./Month.js" */
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/** @java java.time.LocalDateTime */
export class JLocalDateTime extends JTimePoint {
  /** @param {JLocalDate} date @param {JLocalTime} time */
  constructor(date, time) {
    super();
    this.date = date;
    this.time = time;
  }

  /** Nanoseconds since the epoch, were it in UTC. */
  timeKey() {
    return BigInt(this.date.timeKey()) * DAY_NANOS + this.time.timeKey();
  }

  /**
   * Lets code shared with dates and times make one without naming the class.
   * @param {JLocalDate} date
   * @param {JLocalTime} time
   */
  withParts(date, time) {
    return new JLocalDateTime(date, time);
  }

  /** @param {bigint} count @param {JChronoUnit} unit @returns {JLocalDateTime} */
  plusUnits(count, unit) {
    return unit.months
      ? new JLocalDateTime(this.date.plusUnits(count, unit), this.time)
      : dateTimeOfNanos(this.timeKey() + count * unit.nanos);
  }

  /** @param {Temporal} end @param {JChronoUnit} unit @returns {bigint} */
  unitsUntil(end, unit) {
    if (!(end instanceof JLocalDateTime)) throw unobtainable("LocalDateTime", end);
    if (unit.nanos) return (end.timeKey() - this.timeKey()) / unit.nanos;
    // The last day counts only if it is complete.
    const direction = Math.sign(end.date.compareTo(this.date));
    const incomplete = end.time.compareTo(this.time) === -direction;
    return this.date.unitsUntil(datePlusDays(end.date, incomplete ? -direction : 0), unit);
  }

  /** @param {JLocalDateTime} other */
  compareTo(other) {
    return this.date.compareTo(other.date) || this.time.compareTo(other.time);
  }

  hashCode() {
    return this.date.hashCode() ^ this.time.hashCode();
  }

  className() {
    return "java.time.LocalDateTime";
  }

  toString() {
    return `${this.date}T${this.time}`;
  }
}

/** @type {(nanos: bigint) => JLocalDateTime} */
export function dateTimeOfNanos(nanos) {
  const ofDay = longFloorMod(nanos, DAY_NANOS);
  return new JLocalDateTime(
    dateOfEpochDay((nanos - ofDay) / DAY_NANOS),
    new JLocalTime(Number(ofDay)),
  );
}

/**
 * @java #of(LocalDate,LocalTime) java.time.LocalDate#atTime(LocalTime) #atStartOfDay()
 * @type {(date: JLocalDate, time?: JLocalTime) => JLocalDateTime}
 */
export const dateAtTime = (date, time = timeMidnight) =>
  new JLocalDateTime(nonNull(date), nonNull(time));

/**
 * @java java.time.LocalTime#atDate(LocalDate)
 * @type {(time: JLocalTime, date: JLocalDate) => JLocalDateTime}
 */
export const timeAtDate = (time, date) => dateAtTime(date, time);

/**
 * @java java.time.LocalDate#atTime(int,int) #atTime(int,int,int) #atTime(int,int,int,int)
 * @type {(date: JLocalDate, ...clock: [number, number, number?, number?]) => JLocalDateTime}
 */
export const dateAtClock = (date, ...clock) => dateAtTime(date, timeOf(...clock));

/**
 * @java #of(int,int,int,int,int) #of(int,int,int,int,int,int) #of(int,int,int,int,int,int,int)
 * @java #of(int,Month,int,int,int) #of(int,Month,int,int,int,int)
 * @type {(year: number, month: number | JMonth, day: number, ...clock: [number, number, number?, number?]) => JLocalDateTime}
 */
export const dateTimeOf = (year, month, day, ...clock) =>
  dateAtClock(dateOf(year, month, day), ...clock);

/** @java #now() @type {() => JLocalDateTime} */
export function dateTimeNow() {
  const now = new Date();
  return dateTimeOfNanos(BigInt(+now - now.getTimezoneOffset() * 6e4) * 1000000n);
}

/**
 * The only offset and the only zone, so the functions that take one ignore it.
 * @java java.time.ZoneOffset#UTC
 */
export const utcOffset = { toString: () => "Z" };

/** @java #toInstant(ZoneOffset) @type {(value: JLocalDateTime) => JInstant} */
export const dateTimeToInstant = (value) => new JInstant(value.timeKey());

/** @java #toEpochSecond(ZoneOffset) @type {(value: JLocalDateTime) => bigint} */
export const dateTimeToEpochSecond = (value) => instantSeconds(dateTimeToInstant(value));

/** @java #ofInstant(Instant,ZoneId) @type {(instant: JInstant) => JLocalDateTime} */
export const dateTimeOfInstant = (instant) => dateTimeOfNanos(instant.epochNanos);

/** @java java.time.LocalDate#ofInstant(Instant,ZoneId) @type {(instant: JInstant) => JLocalDate} */
export const dateOfInstant = (instant) => dateTimeOfInstant(instant).date;
