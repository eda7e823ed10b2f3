import { intRotateLeft } from "../lang/Integer.js";
import { equalsOf, stringCompare } from "../lang/Object.js";
import { JInstant, compareNanos, splitNanos } from "./Instant.js";
import { dateWith } from "./LocalDate.js";
import {
  JLocalDateTime,
  dateAtTime,
  dateTimeFrom,
  dateTimeOf,
  dateTimeOfInstant,
  dateTimeOfNanos,
} from "./LocalDateTime.js";
import { JZoneOffset, offsetIn, offsetNanos } from "./ZoneOffset.js";
import { DAY_NANOS, unitIsDateBased } from "./temporal/ChronoUnit.js";
import { JTimePoint, unobtainable } from "./temporal/Temporal.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JLocalTime } from "./LocalTime.js" */
/** @import { JZoneId } from "./ZoneId.js" */
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */

/** A date and time that is also an instant. The functions of `LocalDateTime` read and change it. */
export class JMoment extends JTimePoint {
  /** @param {JLocalDateTime} local @param {JZoneOffset} offset @param {JZoneId} [zone] */
  constructor(local, offset, zone) {
    super();
    this.date = local.date;
    this.time = local.time;
    this.offset = offset;
    /** An OffsetDateTime has none. */
    this.zone = zone;
    this.epochNanos = local.timeKey() - offsetNanos(offset);
  }

  timeKey() {
    return this.epochNanos;
  }

  /**
   * One of the same class.
   * @param {JLocalDateTime} local
   * @param {JZoneOffset} offset
   * @returns {JMoment}
   */
  movedTo(local, offset) {
    return new /** @type {any} */ (this.constructor)(local, offset, this.zone);
  }

  /** @param {bigint} epochNanos */
  atInstant(epochNanos) {
    const offset = offsetIn(this.zone ?? this.offset, epochNanos);
    return this.movedTo(dateTimeOfNanos(epochNanos + offsetNanos(offset)), offset);
  }

  /** @param {JLocalDate} date @param {JLocalTime} time @returns {JMoment} */
  withParts(date, time) {
    const local = new JLocalDateTime(date, time);
    return this.zone ? zonedOf(local, this.zone, this.offset) : this.movedTo(local, this.offset);
  }

  /**
   * Days and longer units keep the time on the clock.
   * @param {bigint} count
   * @param {JChronoUnit} unit
   */
  plusUnits(count, unit) {
    if (!unitIsDateBased(unit)) return this.atInstant(this.epochNanos + count * unit.nanos);
    return this.withParts(this.date.plusUnits(count, unit), this.time);
  }

  /** @param {any} end @param {JChronoUnit} unit @returns {bigint} */
  unitsUntil(end, unit) {
    if (!end.offset) throw unobtainable(this.zone ? "ZonedDateTime" : "OffsetDateTime", end);
    if (!unitIsDateBased(unit)) return (end.epochNanos - this.epochNanos) / unit.nanos;
    return dateTimeFrom(this).unitsUntil(dateTimeFrom(this.atInstant(end.epochNanos)), unit);
  }

  /** @param {any} other */
  equals(other) {
    return (
      super.equals(other) && this.offset.equals(other.offset) && equalsOf(this.zone, other.zone)
    );
  }

  /** @param {any} other */
  compareTo(other) {
    const byClock = dateTimeFrom(this).compareTo(other);
    if (!this.zone && this.offset.equals(other.offset)) return byClock;
    const byZone = this.zone ? stringCompare(this.zone.id, other.zone.id) : 0;
    return compareNanos(this.epochNanos, other.epochNanos) || byClock || byZone;
  }

  hashCode() {
    const zone = this.zone ? intRotateLeft(this.zone.hashCode(), 3) : 0;
    return dateTimeFrom(this).hashCode() ^ this.offset.seconds ^ zone;
  }

  toString() {
    const region = this.zone && !this.zone.equals(this.offset) ? `[${this.zone}]` : "";
    return `${this.date}T${this.time}${this.offset}${region}`;
  }
}

/** @java java.time.ZonedDateTime */
export class JZonedDateTime extends JMoment {
  className() {
    return "java.time.ZonedDateTime";
  }
}

/**
 * Where clocks go back, a time has two offsets: it takes the preferred or else the earlier one. Where
 * they go forward, it moves on by the length of the gap.
 * @java #of(LocalDateTime,ZoneId) java.time.LocalDateTime#atZone(ZoneId)
 * @type {(local: JLocalDateTime, zone: JZoneId, preferred?: JZoneOffset) => JZonedDateTime}
 */
export function zonedOf(local, zone, preferred) {
  const clock = local.timeKey();
  const around = [-DAY_NANOS, DAY_NANOS].map((day) => offsetIn(zone, clock + day));
  const offset = [...(preferred ? [preferred] : []), ...around].find((candidate) =>
    offsetIn(zone, clock - offsetNanos(candidate)).equals(candidate),
  );
  return offset
    ? new JZonedDateTime(local, offset, zone)
    : zonedOfInstant({ epochNanos: clock - offsetNanos(around[0]) }, zone);
}

/**
 * @java #ofInstant(Instant,ZoneId) #withZoneSameInstant(ZoneId) java.time.Instant#atZone(ZoneId)
 * @java java.time.OffsetDateTime#atZoneSameInstant(ZoneId)
 * @type {(instant: { epochNanos: bigint }, zone: JZoneId) => JZonedDateTime}
 */
export const zonedOfInstant = (instant, zone) =>
  new JZonedDateTime(dateTimeOfInstant(instant, zone), offsetIn(zone, instant.epochNanos), zone);

/**
 * @java #of(LocalDate,LocalTime,ZoneId)
 * @type {(date: JLocalDate, time: JLocalTime, zone: JZoneId) => JZonedDateTime}
 */
export const zonedOfParts = (date, time, zone) => zonedOf(dateAtTime(date, time), zone);

/** @java #of(int,int,int,int,int,int,int,ZoneId) @type {(...fields: any[]) => JZonedDateTime} */
export const zonedOfFields = (year, month, day, hour, minute, second, nano, zone) =>
  zonedOf(dateTimeOf(year, month, day, hour, minute, second, nano), zone);

/**
 * @java java.time.LocalDate#atStartOfDay(ZoneId)
 * @type {(date: JLocalDate, zone: JZoneId) => JZonedDateTime}
 */
export const dateStartIn = (date, zone) => zonedOf(dateAtTime(date), zone);

/** @java #withZoneSameLocal(ZoneId) @type {(value: JMoment, zone: JZoneId) => JZonedDateTime} */
export const zonedSameLocal = (value, zone) => zonedOf(dateTimeFrom(value), zone, value.offset);

/** @java #getZone() @type {(value: JMoment) => JZoneId | undefined} */
export const zonedZone = (value) => value.zone;

/**
 * @java #getOffset() java.time.OffsetDateTime#getOffset()
 * @type {(value: JMoment) => JZoneOffset}
 */
export const momentOffset = (value) => value.offset;

/**
 * @java #toEpochSecond() java.time.OffsetDateTime#toEpochSecond()
 * @type {(value: JMoment) => bigint}
 */
export const momentSeconds = (value) => splitNanos(value.epochNanos)[0];

/**
 * @java #with(TemporalAdjuster) java.time.OffsetDateTime#with(TemporalAdjuster)
 * @type {(value: JMoment, adjuster: any) => JMoment}
 */
export function momentWith(value, adjuster) {
  const offset = adjuster instanceof JZoneOffset ? adjuster : adjuster.offset;
  if (adjuster instanceof JInstant) return value.atInstant(adjuster.epochNanos);
  if (!offset && !adjuster.date) return dateWith(value, adjuster);
  const local = dateTimeFrom(adjuster.date ? adjuster : value);
  if (!value.zone) return value.movedTo(local, offset ?? value.offset);
  const moved = zonedOf(local, value.zone, offset ?? value.offset);
  return adjuster.date || moved.offset.equals(offset) ? moved : value;
}
