import { nonNull } from "../lang/Object.js";
import { instantNow, instantToMillis } from "./Instant.js";
import { dateTimeFrom } from "./LocalDateTime.js";
import { zonedToOffset } from "./OffsetDateTime.js";
import { yearOf } from "./Year.js";
import { yearMonthFrom } from "./YearMonth.js";
import { zoneOfBrowser } from "./ZoneId.js";
import { utcOffset } from "./ZoneOffset.js";
import { zonedOfInstant } from "./ZonedDateTime.js";
/** @import { JDuration } from "./Duration.js" */
/** @import { JInstant } from "./Instant.js" */
/** @import { JOffsetDateTime } from "./OffsetDateTime.js" */
/** @import { JZoneId } from "./ZoneId.js" */
/** @import { JZonedDateTime } from "./ZonedDateTime.js" */

/** @java java.time.Clock */
export class JClock {
  /** @param {JZoneId} zone @param {JInstant} [fixed] */
  constructor(zone, fixed) {
    this.zone = nonNull(zone);
    this.fixed = fixed;
  }

  /** @returns {JInstant} */
  readInstant() {
    return this.fixed ?? instantNow();
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JClock && `${other}` === `${this}`;
  }

  hashCode() {
    return this.fixed
      ? this.fixed.hashCode() ^ this.zone.hashCode()
      : (this.zone.hashCode() + 1) | 0;
  }

  toString() {
    return this.fixed ? `FixedClock[${this.fixed},${this.zone}]` : `SystemClock[${this.zone}]`;
  }
}

/** A clock that runs ahead of another, or behind it. */
class JOffsetClock extends JClock {
  /** @param {JClock} base @param {JDuration} lead */
  constructor(base, lead) {
    super(base.zone);
    this.base = base;
    this.lead = lead;
  }

  readInstant() {
    return /** @type {JInstant} */ (this.lead.addTo(this.base.readInstant(), 1n));
  }

  hashCode() {
    return this.base.hashCode() ^ this.lead.hashCode();
  }

  toString() {
    return `OffsetClock[${this.base},${this.lead}]`;
  }
}

/** @java #offset(Clock,Duration) @type {(base: JClock, lead: JDuration) => JClock} */
export const clockOffset = (base, lead) =>
  lead.nanos ? new JOffsetClock(base, lead) : nonNull(base);

/** @java #fixed(Instant,ZoneId) @type {(instant: JInstant, zone: JZoneId) => JClock} */
export const clockFixed = (instant, zone) => new JClock(zone, nonNull(instant));

/** @java #system(ZoneId) #systemUTC() @type {(zone?: JZoneId) => JClock} */
export const clockIn = (zone = utcOffset) => new JClock(zone);

/** @java #systemDefaultZone() @type {() => JClock} */
export const clockOfBrowser = () => new JClock(zoneOfBrowser());

/** @java #instant() java.time.Instant#now(Clock) @type {(clock: JClock) => JInstant} */
export const clockInstant = (clock) => clock.readInstant();

/** @java #millis() @type {(clock: JClock) => bigint} */
export const clockMillis = (clock) => instantToMillis(clockInstant(clock));

/** @java #getZone() @type {(clock: JClock) => JZoneId} */
export const clockZone = (clock) => clock.zone;

/** @typedef {(source: JClock | JZoneId) => any} Now */

/** @java java.time.ZonedDateTime#now(Clock) #now(ZoneId) @type {Now} */
export function zonedNowIn(source) {
  const clock = source instanceof JClock ? source : new JClock(source);
  return zonedOfInstant(clockInstant(clock), clock.zone);
}

/** @java java.time.ZonedDateTime#now() @type {() => JZonedDateTime} */
export const zonedNow = () => zonedNowIn(zoneOfBrowser());

/** @java java.time.OffsetDateTime#now(Clock) #now(ZoneId) @type {Now} */
export const offsetDateTimeNowIn = (source) => zonedToOffset(zonedNowIn(source));

/** @java java.time.OffsetDateTime#now() @type {() => JOffsetDateTime} */
export const offsetDateTimeNow = () => zonedToOffset(zonedNow());

/** @java java.time.LocalDateTime#now(Clock) #now(ZoneId) @type {Now} */
export const dateTimeNowIn = (source) => dateTimeFrom(zonedNowIn(source));

/** @java java.time.LocalDate#now(Clock) #now(ZoneId) @type {Now} */
export const dateNowIn = (source) => zonedNowIn(source).date;

/** @java java.time.LocalTime#now(Clock) #now(ZoneId) @type {Now} */
export const timeNowIn = (source) => zonedNowIn(source).time;

/** @java java.time.YearMonth#now(Clock) #now(ZoneId) @type {Now} */
export const yearMonthNowIn = (source) => yearMonthFrom(dateNowIn(source));

/** @java java.time.Year#now(Clock) #now(ZoneId) @type {Now} */
export const yearNowIn = (source) => yearOf(dateNowIn(source).year);
