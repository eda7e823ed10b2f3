import { exactLong } from "../lang/Math.js";
import {
  JArithmeticException,
  JUnsupportedTemporalTypeException,
  caught,
} from "../lang/exceptions.js";
import { magnitudeOf } from "../math/BigInteger.js";
import { compareNanos, hashNanos, splitNanos } from "./Instant.js";
import { zeroPadded } from "./LocalDate.js";
import { parseFailure } from "./format/DateTimeParseException.js";
import {
  DAY_NANOS,
  SECOND_NANOS,
  excessOverUnit,
  unitDays,
  unitHours,
  unitMillis,
  unitMinutes,
  unitNanos,
  unitSeconds,
} from "./temporal/ChronoUnit.js";
import { checkTimeField } from "./temporal/Temporal.js";
/** @import { Chars } from "../lang/String.js" */
/** @import { JChronoUnit } from "./temporal/ChronoUnit.js" */
/** @import { Temporal } from "./temporal/Temporal.js" */

/** @java java.time.Duration */
export class JDuration {
  /** @param {bigint} nanos */
  constructor(nanos) {
    exactLong(splitNanos(nanos)[0]);
    this.nanos = nanos;
  }

  /** @param {bigint} count @param {JChronoUnit} unit */
  plusUnits(count, unit) {
    if (!unit.nanos || unit.nanos > DAY_NANOS) {
      throw new JUnsupportedTemporalTypeException("Unit must not have an estimated duration");
    }
    return new JDuration(this.nanos + count * unit.nanos);
  }

  /** @param {Temporal} time @param {bigint} sign */
  addTo(time, sign) {
    const [seconds, part] = splitNanos(this.nanos);
    if (seconds) time = time.plusUnits(sign * seconds, unitSeconds);
    return part ? time.plusUnits(sign * BigInt(part), unitNanos) : time;
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JDuration && other.nanos === this.nanos;
  }

  /** @param {JDuration} other */
  compareTo(other) {
    return compareNanos(this.nanos, other.nanos);
  }

  hashCode() {
    return hashNanos(this.nanos);
  }

  className() {
    return "java.time.Duration";
  }

  toString() {
    const [seconds, part] = splitNanos(magnitudeOf(this.nanos));
    const fraction = `.${zeroPadded(part, 9)}`.replace(/\.?0*$/, "");
    const parts = [
      `${seconds / 3600n}H`,
      `${(seconds / 60n) % 60n}M`,
      `${seconds % 60n}${fraction}S`,
    ];
    const shown = parts.filter((text) => !/^0[HMS]/.test(text));
    return `PT${shown.map((text) => (this.nanos < 0 ? "-" : "") + text).join("") || "0S"}`;
  }
}

/** @java #ZERO */
export const durationZero = new JDuration(0n);

/** @java #of(long,TemporalUnit) @type {(count: bigint, unit: JChronoUnit) => JDuration} */
export const durationOf = (count, unit) => durationZero.plusUnits(count, unit);

/**
 * @java #ofSeconds(long) #ofSeconds(long,long)
 * @type {(seconds: bigint, nanos?: bigint) => JDuration}
 */
export const durationOfSeconds = (seconds, nanos = 0n) =>
  new JDuration(seconds * SECOND_NANOS + nanos);

/** @java #ofDays(long) @type {(count: bigint) => JDuration} */
export const durationOfDays = (count) => durationOf(count, unitDays);

/** @java #ofHours(long) @type {(count: bigint) => JDuration} */
export const durationOfHours = (count) => durationOf(count, unitHours);

/** @java #ofMinutes(long) @type {(count: bigint) => JDuration} */
export const durationOfMinutes = (count) => durationOf(count, unitMinutes);

/** @java #ofMillis(long) @type {(count: bigint) => JDuration} */
export const durationOfMillis = (count) => durationOf(count, unitMillis);

/** @java #ofNanos(long) @type {(count: bigint) => JDuration} */
export const durationOfNanos = (count) => durationOf(count, unitNanos);

/** @java #between(Temporal,Temporal) @type {(start: Temporal, end: Temporal) => JDuration} */
export function durationBetween(start, end) {
  // Asking in seconds first words the failure of a date as the JVM does.
  start.unitsUntil(end, unitSeconds);
  return new JDuration(start.unitsUntil(end, unitNanos));
}

/** @java #parse(CharSequence) @type {(text: Chars) => JDuration} */
export function durationParse(text) {
  const syntax =
    /^([-+]?)P(?=.)(?:([-+]?\d+)D)?(?:T(?=.)(?:([-+]?\d+)H)?(?:([-+]?\d+)M)?(?:([-+]?\d+)(?:[.,](\d{0,9}))?S)?)?$/i;
  const parts = syntax.exec(text.toString());
  if (!parts) throw parseFailure("Text cannot be parsed to a Duration", text);
  const [, sign, days = 0, hours = 0, minutes = 0, seconds = "0", fraction = ""] = parts;
  const whole = ((BigInt(days) * 24n + BigInt(hours)) * 60n + BigInt(minutes)) * 60n;
  const nanos = whole * SECOND_NANOS + BigInt(seconds + fraction.padEnd(9, "0"));
  try {
    return new JDuration(sign === "-" ? -nanos : nanos);
  } catch (overflow) {
    throw parseFailure("Text cannot be parsed to a Duration: overflow", text, 0, caught(overflow));
  }
}

/** @java #getSeconds() #toSeconds() @type {(duration: JDuration) => bigint} */
export const durationSeconds = (duration) => splitNanos(duration.nanos)[0];

/** @java #getNano() #toNanosPart() @type {(duration: JDuration) => number} */
export const durationNano = (duration) => splitNanos(duration.nanos)[1];

/** @java #toDays() #toDaysPart() @type {(duration: JDuration) => bigint} */
export const durationDays = (duration) => durationSeconds(duration) / 86400n;

/** @java #toHours() @type {(duration: JDuration) => bigint} */
export const durationHours = (duration) => durationSeconds(duration) / 3600n;

/** @java #toMinutes() @type {(duration: JDuration) => bigint} */
export const durationMinutes = (duration) => durationSeconds(duration) / 60n;

/** @java #toMillis() @type {(duration: JDuration) => bigint} */
export const durationMillis = (duration) => exactLong(duration.nanos / 1000000n);

/** @java #toNanos() @type {(duration: JDuration) => bigint} */
export const durationNanos = (duration) => exactLong(duration.nanos);

/** @java #toHoursPart() @type {(duration: JDuration) => number} */
export const durationHoursPart = (duration) => Number(durationHours(duration) % 24n);

/** @java #toMinutesPart() @type {(duration: JDuration) => number} */
export const durationMinutesPart = (duration) => Number(durationMinutes(duration) % 60n);

/** @java #toSecondsPart() @type {(duration: JDuration) => number} */
export const durationSecondsPart = (duration) => Number(durationSeconds(duration) % 60n);

/** @java #toMillisPart() @type {(duration: JDuration) => number} */
export const durationMillisPart = (duration) => Math.floor(durationNano(duration) / 1e6);

/** @java #isZero() @type {(duration: JDuration) => boolean} */
export const durationIsZero = (duration) => !duration.nanos;

/** @java #isNegative() @type {(duration: JDuration) => boolean} */
export const durationIsNegative = (duration) => duration.nanos < 0;

/** @java #plus(Duration) @type {(a: JDuration, b: JDuration) => JDuration} */
export const durationPlus = (a, b) => new JDuration(a.nanos + b.nanos);

/** @java #minus(Duration) @type {(a: JDuration, b: JDuration) => JDuration} */
export const durationMinus = (a, b) => new JDuration(a.nanos - b.nanos);

/**
 * @java #plus(long,TemporalUnit)
 * @type {(duration: JDuration, count: bigint, unit: JChronoUnit) => JDuration}
 */
export const durationPlusUnits = (duration, count, unit) => duration.plusUnits(count, unit);

/**
 * @java #minus(long,TemporalUnit)
 * @type {(duration: JDuration, count: bigint, unit: JChronoUnit) => JDuration}
 */
export const durationMinusUnits = (duration, count, unit) => duration.plusUnits(-count, unit);

/**
 * @java #multipliedBy(long) #negated()
 * @type {(duration: JDuration, factor?: bigint) => JDuration}
 */
export const durationTimes = (duration, factor = -1n) => new JDuration(duration.nanos * factor);

/** @java #dividedBy(long) @type {(duration: JDuration, divisor: bigint) => JDuration} */
export function durationDivided(duration, divisor) {
  if (!divisor) throw new JArithmeticException("Cannot divide by zero");
  return new JDuration(duration.nanos / divisor);
}

/** @java #dividedBy(Duration) @type {(a: JDuration, b: JDuration) => bigint} */
export function durationRatio(a, b) {
  if (!b.nanos) throw new JArithmeticException(a.nanos ? "Division by zero" : "Division undefined");
  return exactLong(a.nanos / b.nanos);
}

/** @java #abs() @type {(duration: JDuration) => JDuration} */
export const durationAbs = (duration) => new JDuration(magnitudeOf(duration.nanos));

/**
 * @java #truncatedTo(TemporalUnit)
 * @type {(duration: JDuration, unit: JChronoUnit) => JDuration}
 */
export const durationTruncated = ({ nanos }, unit) =>
  new JDuration(nanos - excessOverUnit(nanos, unit));

/** @java #withNanos(int) @type {(duration: JDuration, nanos: number) => JDuration} */
export const durationWithNanos = (duration, nanos) =>
  durationOfSeconds(
    durationSeconds(duration),
    BigInt(checkTimeField("NanoOfSecond", nanos, 0, 999999999)),
  );
