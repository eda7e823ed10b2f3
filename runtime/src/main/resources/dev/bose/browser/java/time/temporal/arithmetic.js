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
/** @import { JDuration } from "../Duration.js" */
/** @import { Temporal } from "./Temporal.js" */

// Adding and subtracting by a named unit, for every type that has the method.

/**
 * @java java.time.LocalDate#plusYears(long) java.time.LocalDateTime#plusYears(long)
 * @java java.time.YearMonth#plusYears(long)
 * @java java.time.ZonedDateTime#plusYears(long) java.time.OffsetDateTime#plusYears(long)
 * @java java.time.Year#plusYears(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusYears = (time, count) => time.plusUnits(count, unitYears);

/**
 * @java java.time.LocalDate#minusYears(long) java.time.LocalDateTime#minusYears(long)
 * @java java.time.YearMonth#minusYears(long)
 * @java java.time.ZonedDateTime#minusYears(long) java.time.OffsetDateTime#minusYears(long)
 * @java java.time.Year#minusYears(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusYears = (time, count) => time.plusUnits(-count, unitYears);

/**
 * @java java.time.LocalDate#plusMonths(long) java.time.LocalDateTime#plusMonths(long)
 * @java java.time.YearMonth#plusMonths(long)
 * @java java.time.ZonedDateTime#plusMonths(long) java.time.OffsetDateTime#plusMonths(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusMonths = (time, count) => time.plusUnits(count, unitMonths);

/**
 * @java java.time.LocalDate#minusMonths(long) java.time.LocalDateTime#minusMonths(long)
 * @java java.time.YearMonth#minusMonths(long)
 * @java java.time.ZonedDateTime#minusMonths(long) java.time.OffsetDateTime#minusMonths(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusMonths = (time, count) => time.plusUnits(-count, unitMonths);

/**
 * @java java.time.LocalDate#plusWeeks(long) java.time.LocalDateTime#plusWeeks(long)
 * @java java.time.ZonedDateTime#plusWeeks(long) java.time.OffsetDateTime#plusWeeks(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusWeeks = (time, count) => time.plusUnits(count, unitWeeks);

/**
 * @java java.time.LocalDate#minusWeeks(long) java.time.LocalDateTime#minusWeeks(long)
 * @java java.time.ZonedDateTime#minusWeeks(long) java.time.OffsetDateTime#minusWeeks(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusWeeks = (time, count) => time.plusUnits(-count, unitWeeks);

/**
 * @java java.time.LocalDate#plusDays(long) java.time.LocalDateTime#plusDays(long)
 * @java java.time.Duration#plusDays(long)
 * @java java.time.ZonedDateTime#plusDays(long) java.time.OffsetDateTime#plusDays(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusDays = (time, count) => time.plusUnits(count, unitDays);

/**
 * @java java.time.LocalDate#minusDays(long) java.time.LocalDateTime#minusDays(long)
 * @java java.time.Duration#minusDays(long)
 * @java java.time.ZonedDateTime#minusDays(long) java.time.OffsetDateTime#minusDays(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusDays = (time, count) => time.plusUnits(-count, unitDays);

/**
 * @java java.time.LocalTime#plusHours(long) java.time.LocalDateTime#plusHours(long)
 * @java java.time.Duration#plusHours(long)
 * @java java.time.ZonedDateTime#plusHours(long) java.time.OffsetDateTime#plusHours(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusHours = (time, count) => time.plusUnits(count, unitHours);

/**
 * @java java.time.LocalTime#minusHours(long) java.time.LocalDateTime#minusHours(long)
 * @java java.time.Duration#minusHours(long)
 * @java java.time.ZonedDateTime#minusHours(long) java.time.OffsetDateTime#minusHours(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusHours = (time, count) => time.plusUnits(-count, unitHours);

/**
 * @java java.time.LocalTime#plusMinutes(long) java.time.LocalDateTime#plusMinutes(long)
 * @java java.time.Duration#plusMinutes(long)
 * @java java.time.ZonedDateTime#plusMinutes(long) java.time.OffsetDateTime#plusMinutes(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusMinutes = (time, count) => time.plusUnits(count, unitMinutes);

/**
 * @java java.time.LocalTime#minusMinutes(long) java.time.LocalDateTime#minusMinutes(long)
 * @java java.time.Duration#minusMinutes(long)
 * @java java.time.ZonedDateTime#minusMinutes(long) java.time.OffsetDateTime#minusMinutes(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusMinutes = (time, count) => time.plusUnits(-count, unitMinutes);

/**
 * @java java.time.LocalTime#plusSeconds(long) java.time.LocalDateTime#plusSeconds(long)
 * @java java.time.Instant#plusSeconds(long) java.time.Duration#plusSeconds(long)
 * @java java.time.ZonedDateTime#plusSeconds(long) java.time.OffsetDateTime#plusSeconds(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusSeconds = (time, count) => time.plusUnits(count, unitSeconds);

/**
 * @java java.time.LocalTime#minusSeconds(long) java.time.LocalDateTime#minusSeconds(long)
 * @java java.time.Instant#minusSeconds(long) java.time.Duration#minusSeconds(long)
 * @java java.time.ZonedDateTime#minusSeconds(long) java.time.OffsetDateTime#minusSeconds(long)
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
 * @java java.time.ZonedDateTime#plusNanos(long) java.time.OffsetDateTime#plusNanos(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const plusNanos = (time, count) => time.plusUnits(count, unitNanos);

/**
 * @java java.time.LocalTime#minusNanos(long) java.time.LocalDateTime#minusNanos(long)
 * @java java.time.Instant#minusNanos(long) java.time.Duration#minusNanos(long)
 * @java java.time.ZonedDateTime#minusNanos(long) java.time.OffsetDateTime#minusNanos(long)
 * @type {(time: Temporal | JDuration, count: bigint) => any}
 */
export const minusNanos = (time, count) => time.plusUnits(-count, unitNanos);
