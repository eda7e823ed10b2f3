import { longFloorMod } from "../lang/Math.js";
import { nonNull } from "../lang/Object.js";
import { JInstant, instantSeconds } from "./Instant.js";
import { dateMax, dateMin, dateOf, dateOfEpochDay, datePlusDays } from "./LocalDate.js";
import { JLocalTime, timeMax, timeMidnight, timeOf } from "./LocalTime.js";
import { offsetIn, offsetNanos } from "./ZoneOffset.js";
import { DAY_NANOS, SECOND_NANOS } from "./temporal/ChronoUnit.js";
import { JTimePoint, unobtainable } from "./temporal/Temporal.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JMonth } from "./Month.js" */
/** @import { JZoneId } from "./ZoneId.js" */
/** @import { JZoneOffset } from "./ZoneOffset.js" */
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

  /** @param {Temporal} other @param {JChronoUnit} unit @returns {bigint} */
  unitsUntil(other, unit) {
    const end = dateTimeFrom(other);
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
 * @java #of(int,Month,int,int,int) #of(int,Month,int,int,int,int) #of(int,Month,int,int,int,int,int)
 * @type {(year: number, month: number | JMonth, day: number, ...clock: [number, number, number?, number?]) => JLocalDateTime}
 */
export const dateTimeOf = (year, month, day, ...clock) =>
  dateAtClock(dateOf(year, month, day), ...clock);

/** @java #now() @type {() => JLocalDateTime} */
export function dateTimeNow() {
  const now = new Date();
  return dateTimeOfNanos(BigInt(+now - now.getTimezoneOffset() * 6e4) * 1000000n);
}

/** @java #MIN */
export const dateTimeMin = new JLocalDateTime(dateMin, timeMidnight);

/** @java #MAX */
export const dateTimeMax = new JLocalDateTime(dateMax, timeMax);

/**
 * @java #from(TemporalAccessor) java.time.ZonedDateTime#toLocalDateTime()
 * @java java.time.OffsetDateTime#toLocalDateTime()
 * @type {(value: any) => JLocalDateTime}
 */
export function dateTimeFrom(value) {
  if (!value.time) throw unobtainable("LocalDateTime", value);
  return new JLocalDateTime(value.date, value.time);
}

/** @java #toInstant(ZoneOffset) @type {(value: JLocalDateTime, offset: JZoneOffset) => JInstant} */
export const dateTimeToInstant = (value, offset) =>
  new JInstant(value.timeKey() - offsetNanos(offset));

/**
 * @java #toEpochSecond(ZoneOffset)
 * @type {(value: JLocalDateTime, offset: JZoneOffset) => bigint}
 */
export const dateTimeToEpochSecond = (value, offset) =>
  instantSeconds(dateTimeToInstant(value, offset));

/**
 * @java #ofInstant(Instant,ZoneId)
 * @type {(instant: { epochNanos: bigint }, zone: JZoneId) => JLocalDateTime}
 */
export const dateTimeOfInstant = ({ epochNanos }, zone) =>
  dateTimeOfNanos(epochNanos + offsetNanos(offsetIn(zone, epochNanos)));

/**
 * @java #ofEpochSecond(long,int,ZoneOffset)
 * @type {(second: bigint, nano: number, offset: JZoneOffset) => JLocalDateTime}
 */
export const dateTimeOfSecond = (second, nano, offset) =>
  dateTimeOfNanos(second * SECOND_NANOS + timeOf(0, 0, 0, nano).timeKey() + offsetNanos(offset));

/**
 * @java java.time.LocalDate#ofInstant(Instant,ZoneId)
 * @type {(instant: JInstant, zone: JZoneId) => JLocalDate}
 */
export const dateOfInstant = (instant, zone) => dateTimeOfInstant(instant, zone).date;

/**
 * @java java.time.LocalTime#ofInstant(Instant,ZoneId)
 * @type {(instant: JInstant, zone: JZoneId) => JLocalTime}
 */
export const timeOfInstant = (instant, zone) => dateTimeOfInstant(instant, zone).time;
