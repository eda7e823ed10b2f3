import { dateAtTime, dateTimeFrom, dateTimeOf, dateTimeOfInstant } from "./LocalDateTime.js";
import { offsetIn } from "./ZoneOffset.js";
import { JMoment, zonedOfInstant } from "./ZonedDateTime.js";
/** @import { JLocalDate } from "./LocalDate.js" */
/** @import { JLocalDateTime } from "./LocalDateTime.js" */
/** @import { JLocalTime } from "./LocalTime.js" */
/** @import { JZoneId } from "./ZoneId.js" */
/** @import { JZoneOffset } from "./ZoneOffset.js" */
/** @import { JZonedDateTime } from "./ZonedDateTime.js" */

/** @java java.time.OffsetDateTime */
export class JOffsetDateTime extends JMoment {
  className() {
    return "java.time.OffsetDateTime";
  }
}

/**
 * @java #of(LocalDateTime,ZoneOffset) java.time.LocalDateTime#atOffset(ZoneOffset)
 * @java #withOffsetSameLocal(ZoneOffset)
 * @type {(local: JLocalDateTime | JMoment, offset: JZoneOffset) => JOffsetDateTime}
 */
export const offsetDateTimeOf = (local, offset) => new JOffsetDateTime(dateTimeFrom(local), offset);

/**
 * @java #of(int,int,int,int,int,int,int,ZoneOffset)
 * @type {(...fields: any[]) => JOffsetDateTime}
 */
export const offsetDateTimeOfFields = (year, month, day, hour, minute, second, nano, offset) =>
  offsetDateTimeOf(dateTimeOf(year, month, day, hour, minute, second, nano), offset);

/**
 * @java #ofInstant(Instant,ZoneId) #withOffsetSameInstant(ZoneOffset)
 * @java java.time.Instant#atOffset(ZoneOffset)
 * @type {(instant: { epochNanos: bigint }, zone: JZoneId) => JOffsetDateTime}
 */
export const offsetDateTimeOfInstant = (instant, zone) =>
  offsetDateTimeOf(dateTimeOfInstant(instant, zone), offsetIn(zone, instant.epochNanos));

/** @java java.time.ZonedDateTime#toOffsetDateTime() @type {(value: JMoment) => JOffsetDateTime} */
export const zonedToOffset = (value) => offsetDateTimeOf(value, value.offset);

/** @java #toZonedDateTime() @type {(value: JMoment) => JZonedDateTime} */
export const offsetToZoned = (value) => zonedOfInstant(value, value.offset);

/**
 * @java #of(LocalDate,LocalTime,ZoneOffset)
 * @type {(date: JLocalDate, time: JLocalTime, offset: JZoneOffset) => JOffsetDateTime}
 */
export const offsetDateTimeOfParts = (date, time, offset) =>
  offsetDateTimeOf(dateAtTime(date, time), offset);
