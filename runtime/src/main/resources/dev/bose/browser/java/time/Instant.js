import { exactLong, longFloorMod } from "../lang/Math.js";
import { comparePrimitives, hashOf } from "../lang/Object.js";
import { currentTimeMillis } from "../lang/System.js";
import { JDateTimeException } from "../lang/exceptions.js";
import { JLocalDate } from "./LocalDate.js";
import { dateTimeOfNanos } from "./LocalDateTime.js";
import { clockText } from "./LocalTime.js";
import {
  DAY_NANOS,
  SECOND_NANOS,
  excessOverUnit,
  unitLength,
  unitMillis,
} from "./temporal/ChronoUnit.js";
import { JTimePoint, unobtainable } from "./temporal/Temporal.js";
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/**
 * A length of time, or a distance from the epoch, in Java's seconds and nanoseconds.
 * @type {(nanos: bigint) => [bigint, number]}
 */
export function splitNanos(nanos) {
  const part = longFloorMod(nanos, SECOND_NANOS);
  return [(nanos - part) / SECOND_NANOS, Number(part)];
}

/** @type {(nanos: bigint) => number} */
export function hashNanos(nanos) {
  const [seconds, part] = splitNanos(nanos);
  return (hashOf(seconds) + 51 * part) | 0;
}

/** @type {(a: bigint, b: bigint) => number} */
export function compareNanos(a, b) {
  const [[secondsA, partA], [secondsB, partB]] = [splitNanos(a), splitNanos(b)];
  return comparePrimitives(secondsA, secondsB) || partA - partB;
}

/** @java java.time.Instant */
export class JInstant extends JTimePoint {
  /** @param {bigint} epochNanos */
  constructor(epochNanos) {
    super();
    const [seconds] = splitNanos(epochNanos);
    if (seconds < -31557014167219200n || seconds > 31556889864403199n) {
      throw new JDateTimeException("Instant exceeds minimum or maximum instant");
    }
    this.epochNanos = epochNanos;
  }

  timeFields() {
    return { S: splitNanos(this.epochNanos)[1] };
  }

  timeKey() {
    return this.epochNanos;
  }

  /** @param {bigint} count @param {JChronoUnit} unit */
  plusUnits(count, unit) {
    return new JInstant(this.epochNanos + count * unitLength(unit, DAY_NANOS));
  }

  /** @param {Temporal} end @param {JChronoUnit} unit @returns {bigint} */
  unitsUntil(end, unit) {
    return (instantFrom(end).epochNanos - this.epochNanos) / unitLength(unit, DAY_NANOS);
  }

  /** @param {JInstant} other */
  compareTo(other) {
    return compareNanos(this.epochNanos, other.epochNanos);
  }

  hashCode() {
    return hashNanos(this.epochNanos);
  }

  className() {
    return "java.time.Instant";
  }

  toString() {
    // Instants reach a year further than dates do, so whole cycles of 400 years are set aside.
    const cycle = 146097n * DAY_NANOS;
    const { date, time } = dateTimeOfNanos(this.epochNanos % cycle);
    const year = date.year + Number(this.epochNanos / cycle) * 400;
    return `${new JLocalDate(year, date.month, date.day)}T${clockText(time)}Z`;
  }
}

/** @java #MIN */
export const instantMin = new JInstant(-31557014167219200000000000n);

/** @java #MAX */
export const instantMax = new JInstant(31556889864403199999999999n);

/**
 * @java #from(TemporalAccessor) java.time.ZonedDateTime#toInstant()
 * @java java.time.OffsetDateTime#toInstant()
 * @type {(value: any) => JInstant}
 */
export function instantFrom(value) {
  if (value.epochNanos === undefined) throw unobtainable("Instant", value);
  return new JInstant(value.epochNanos);
}

/** @java #EPOCH */
export const instantEpoch = new JInstant(0n);

/**
 * @java #ofEpochSecond(long) #ofEpochSecond(long,long)
 * @type {(seconds: bigint, nanos?: bigint) => JInstant}
 */
export const instantOfSeconds = (seconds, nanos = 0n) =>
  new JInstant(seconds * SECOND_NANOS + nanos);

/** @java #ofEpochMilli(long) @type {(millis: bigint) => JInstant} */
export const instantOfMillis = (millis) => new JInstant(millis * 1000000n);

/** @java #now() @type {() => JInstant} */
export const instantNow = () => instantOfMillis(currentTimeMillis());

/** @java #getEpochSecond() @type {(instant: JInstant) => bigint} */
export const instantSeconds = (instant) => splitNanos(instant.epochNanos)[0];

/** @java #getNano() @type {(instant: JInstant) => number} */
export const instantNano = (instant) => splitNanos(instant.epochNanos)[1];

/** @java #toEpochMilli() @type {(instant: JInstant) => bigint} */
export const instantToMillis = (instant) =>
  exactLong(instantTruncated(instant, unitMillis).epochNanos / 1000000n);

/** @java #truncatedTo(TemporalUnit) @type {(instant: JInstant, unit: JChronoUnit) => JInstant} */
export const instantTruncated = ({ epochNanos }, unit) =>
  new JInstant(epochNanos - excessOverUnit(longFloorMod(epochNanos, DAY_NANOS), unit));
