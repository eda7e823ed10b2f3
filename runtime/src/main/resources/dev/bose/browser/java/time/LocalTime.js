import { longFloorMod } from "../lang/Math.js";
import { hashOf } from "../lang/Object.js";
import { zeroPadded } from "./LocalDate.js";
import { dateTimeNow } from "./LocalDateTime.js";
import { DAY_NANOS, excessOverUnit, unitLength } from "./temporal/ChronoUnit.js";
import { JTimePoint, checkTimeField, unobtainable } from "./temporal/Temporal.js";
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/** @java java.time.LocalTime */
export class JLocalTime extends JTimePoint {
  /** @param {number} nanoOfDay */
  constructor(nanoOfDay) {
    super();
    this.nanoOfDay = nanoOfDay;
  }

  timeKey() {
    return BigInt(this.nanoOfDay);
  }

  /** @param {bigint} count @param {JChronoUnit} unit */
  plusUnits(count, unit) {
    const nanos = this.timeKey() + count * unitLength(unit, DAY_NANOS / 2n);
    return new JLocalTime(Number(longFloorMod(nanos, DAY_NANOS)));
  }

  /** @param {Temporal} end @param {JChronoUnit} unit @returns {bigint} */
  unitsUntil(end, unit) {
    return (timeFrom(end).timeKey() - this.timeKey()) / unitLength(unit, DAY_NANOS / 2n);
  }

  hashCode() {
    return hashOf(this.timeKey());
  }

  className() {
    return "java.time.LocalTime";
  }

  toString() {
    return clockText(this).replace(/:00$/, "");
  }
}

/**
 * The time with its seconds, and a fraction in groups of three digits.
 * @type {(time: JLocalTime) => string}
 */
export function clockText(time) {
  const clock = [timeHour(time), timeMinute(time), timeSecond(time)].map((n) => zeroPadded(n));
  return `${clock.join(":")}.${zeroPadded(timeNano(time), 9)}`.replace(/\.?(000)+$/, "");
}

/**
 * @java #of(int,int) #of(int,int,int) #of(int,int,int,int)
 * @type {(hour: number, minute: number, second?: number, nano?: number) => JLocalTime}
 */
export const timeOf = (hour, minute, second = 0, nano = 0) =>
  new JLocalTime(
    checkTimeField("HourOfDay", hour, 0, 23) * 36e11 +
      checkTimeField("MinuteOfHour", minute, 0, 59) * 6e10 +
      checkTimeField("SecondOfMinute", second, 0, 59) * 1e9 +
      checkTimeField("NanoOfSecond", nano, 0, 999999999),
  );

/** @java #ofSecondOfDay(long) @type {(second: bigint) => JLocalTime} */
export const timeOfSecond = (second) =>
  new JLocalTime(checkTimeField("SecondOfDay", second, 0, 86399) * 1e9);

/** @java #ofNanoOfDay(long) @type {(nano: bigint) => JLocalTime} */
export const timeOfNano = (nano) =>
  new JLocalTime(checkTimeField("NanoOfDay", nano, 0, 864e11 - 1));

/**
 * @java #from(TemporalAccessor) java.time.LocalDateTime#toLocalTime()
 * @java java.time.ZonedDateTime#toLocalTime() java.time.OffsetDateTime#toLocalTime()
 * @type {(value: any) => JLocalTime}
 */
export function timeFrom(value) {
  const time = value.time ?? value;
  if (time instanceof JLocalTime) return time;
  throw unobtainable("LocalTime", value);
}

/** @java #MIDNIGHT #MIN */
export const timeMidnight = new JLocalTime(0);

/** @java #NOON */
export const timeNoon = new JLocalTime(432e11);

/** @java #MAX */
export const timeMax = new JLocalTime(86399999999999);

/** @java #now() @type {() => JLocalTime} */
export const timeNow = () => dateTimeNow().time;

/** @java #toNanoOfDay() @type {(time: JLocalTime) => bigint} */
export const timeToNanos = (time) => time.timeKey();

/** @java #toSecondOfDay() @type {(value: any) => number} */
export const timeToSeconds = (value) => Math.floor((value.time ?? value).nanoOfDay / 1e9);

/**
 * @java #getHour() java.time.LocalDateTime#getHour()
 * @java java.time.ZonedDateTime#getHour() java.time.OffsetDateTime#getHour()
 * @type {(value: any) => number}
 */
export const timeHour = (value) => Math.floor(timeToSeconds(value) / 3600);

/**
 * @java #getMinute() java.time.LocalDateTime#getMinute()
 * @java java.time.ZonedDateTime#getMinute() java.time.OffsetDateTime#getMinute()
 * @type {(value: any) => number}
 */
export const timeMinute = (value) => Math.floor(timeToSeconds(value) / 60) % 60;

/**
 * @java #getSecond() java.time.LocalDateTime#getSecond()
 * @java java.time.ZonedDateTime#getSecond() java.time.OffsetDateTime#getSecond()
 * @type {(value: any) => number}
 */
export const timeSecond = (value) => timeToSeconds(value) % 60;

/**
 * @java #getNano() java.time.LocalDateTime#getNano()
 * @java java.time.ZonedDateTime#getNano() java.time.OffsetDateTime#getNano()
 * @type {(value: any) => number}
 */
export const timeNano = (value) => (value.time ?? value).nanoOfDay % 1e9;

/** A time, or a date-time, with another time. @type {(value: any, time: JLocalTime) => any} */
const withTime = (value, time) => (value.time ? value.withParts(value.date, time) : time);

/**
 * @java #withHour(int) java.time.LocalDateTime#withHour(int)
 * @java java.time.ZonedDateTime#withHour(int) java.time.OffsetDateTime#withHour(int)
 * @type {(value: any, hour: number) => any}
 */
export const timeWithHour = (value, hour) =>
  withTime(value, timeOf(hour, timeMinute(value), timeSecond(value), timeNano(value)));

/**
 * @java #withMinute(int) java.time.LocalDateTime#withMinute(int)
 * @java java.time.ZonedDateTime#withMinute(int) java.time.OffsetDateTime#withMinute(int)
 * @type {(value: any, minute: number) => any}
 */
export const timeWithMinute = (value, minute) =>
  withTime(value, timeOf(timeHour(value), minute, timeSecond(value), timeNano(value)));

/**
 * @java #withSecond(int) java.time.LocalDateTime#withSecond(int)
 * @java java.time.ZonedDateTime#withSecond(int) java.time.OffsetDateTime#withSecond(int)
 * @type {(value: any, second: number) => any}
 */
export const timeWithSecond = (value, second) =>
  withTime(value, timeOf(timeHour(value), timeMinute(value), second, timeNano(value)));

/**
 * @java #withNano(int) java.time.LocalDateTime#withNano(int)
 * @java java.time.ZonedDateTime#withNano(int) java.time.OffsetDateTime#withNano(int)
 * @type {(value: any, nano: number) => any}
 */
export const timeWithNano = (value, nano) =>
  withTime(value, timeOf(timeHour(value), timeMinute(value), timeSecond(value), nano));

/**
 * @java #truncatedTo(TemporalUnit) java.time.LocalDateTime#truncatedTo(TemporalUnit)
 * @java java.time.ZonedDateTime#truncatedTo(TemporalUnit)
 * @java java.time.OffsetDateTime#truncatedTo(TemporalUnit)
 * @type {(value: any, unit: JChronoUnit) => any}
 */
export function timeTruncated(value, unit) {
  const nanos = timeFrom(value).timeKey();
  return withTime(value, timeOfNano(nanos - excessOverUnit(nanos, unit)));
}
