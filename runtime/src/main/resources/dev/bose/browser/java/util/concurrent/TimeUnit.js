import { JEnum, enumNamed } from "../../lang-support/Enum.js";
/** @import { JDuration } from "../../time/Duration.js" */

/** @java java.util.concurrent.TimeUnit */
export class JTimeUnit extends JEnum {
  /** @param {string} name @param {number} ordinal @param {bigint} nanos */
  constructor(name, ordinal, nanos) {
    super(name, ordinal);
    this.nanos = nanos;
  }

  /** @returns {JTimeUnit[]} */
  static values() {
    return [
      timeUnitNanos,
      timeUnitMicros,
      timeUnitMillis,
      timeUnitSeconds,
      timeUnitMinutes,
      timeUnitHours,
      timeUnitDays,
    ];
  }

  className() {
    return "java.util.concurrent.TimeUnit";
  }
}

/** @java #NANOSECONDS */
export const timeUnitNanos = new JTimeUnit("NANOSECONDS", 0, 1n);

/** @java #MICROSECONDS */
export const timeUnitMicros = new JTimeUnit("MICROSECONDS", 1, 1000n);

/** @java #MILLISECONDS */
export const timeUnitMillis = new JTimeUnit("MILLISECONDS", 2, 1000000n);

/** @java #SECONDS */
export const timeUnitSeconds = new JTimeUnit("SECONDS", 3, 1000000000n);

/** @java #MINUTES */
export const timeUnitMinutes = new JTimeUnit("MINUTES", 4, 60000000000n);

/** @java #HOURS */
export const timeUnitHours = new JTimeUnit("HOURS", 5, 3600000000000n);

/** @java #DAYS */
export const timeUnitDays = new JTimeUnit("DAYS", 6, 86400000000000n);

/**
 * Truncates towards zero, and saturates.
 * @java #convert(long,TimeUnit)
 * @type {(to: JTimeUnit, amount: bigint, from: JTimeUnit) => bigint}
 */
export function timeUnitConvert(to, amount, from) {
  const exact = (amount * from.nanos) / to.nanos;
  const limit = 1n << 63n;
  return exact >= limit ? limit - 1n : exact < -limit ? -limit : exact;
}

/** @java #toNanos(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToNanos = (unit, amount) => timeUnitConvert(timeUnitNanos, amount, unit);

/** @java #toMicros(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToMicros = (unit, amount) => timeUnitConvert(timeUnitMicros, amount, unit);

/** @java #toMillis(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToMillis = (unit, amount) => timeUnitConvert(timeUnitMillis, amount, unit);

/** @java #toSeconds(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToSeconds = (unit, amount) => timeUnitConvert(timeUnitSeconds, amount, unit);

/** @java #toMinutes(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToMinutes = (unit, amount) => timeUnitConvert(timeUnitMinutes, amount, unit);

/** @java #toHours(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToHours = (unit, amount) => timeUnitConvert(timeUnitHours, amount, unit);

/** @java #toDays(long) @type {(unit: JTimeUnit, amount: bigint) => bigint} */
export const timeUnitToDays = (unit, amount) => timeUnitConvert(timeUnitDays, amount, unit);

/** @java #values() @type {() => JTimeUnit[]} */
export const timeUnitValues = () => JTimeUnit.values();

/** @java #valueOf(String) @type {(name: string) => JEnum} */
export const timeUnitNamed = (name) => enumNamed(JTimeUnit, name);

/** @java #convert(Duration) @type {(unit: JTimeUnit, duration: JDuration) => bigint} */
export const timeUnitOfDuration = (unit, duration) =>
  timeUnitConvert(unit, duration.nanos, timeUnitNanos);
