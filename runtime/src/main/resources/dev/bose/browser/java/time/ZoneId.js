import { hashOf } from "../lang/Object.js";
import { JDateTimeException, caught } from "../lang/exceptions.js";
import { offsetParse } from "./ZoneOffset.js";
import { zonedOfInstant } from "./ZonedDateTime.js";
import { SECOND_NANOS } from "./temporal/ChronoUnit.js";

/** @java java.time.ZoneId */
export class JZoneId {
  /** @param {string} id @param {(epochSecond: number) => number} offsetAt in seconds */
  constructor(id, offsetAt) {
    this.id = id;
    this.offsetAt = offsetAt;
  }

  /** What a formatter with this zone prints in place of a value. @param {any} value */
  view(value) {
    if (value.epochNanos !== undefined) return zonedOfInstant(value, this);
    return Object.create(value, { zone: { value: this } });
  }

  /** Its abbreviation, as far as the browser has one. @param {bigint} epochNanos */
  shortName(epochNanos) {
    if (!this.id.includes("/")) return this.id;
    return zoneLabel(zoneLabels(this.id, "short"), Number(epochNanos / SECOND_NANOS));
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JZoneId && other.id === this.id;
  }

  hashCode() {
    return hashOf(this.id);
  }

  className() {
    return "java.time.ZoneRegion";
  }

  /** @java #getId() */
  toString() {
    return this.id;
  }
}

/** @type {(timeZone: string, timeZoneName: "short" | "longOffset") => Intl.DateTimeFormat} */
const zoneLabels = (timeZone, timeZoneName) =>
  new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName });

/** @type {(labels: Intl.DateTimeFormat, epochSecond: number) => string} */
function zoneLabel(labels, epochSecond) {
  // Rules repeat every 400 years, which brings any time into the range of Date.
  const cycle = 146097 * 86400;
  const near = Math.abs(epochSecond) < 2 * cycle;
  const second = near ? epochSecond : (epochSecond % cycle) + Math.sign(epochSecond) * cycle;
  return labels.format(second * 1000).replace(/.*\s/, "");
}

/**
 * A region, whose rules come from the browser's copy of the time-zone database.
 * @type {(id: string) => JZoneId}
 */
function zoneRegion(id) {
  if (!/^[A-Za-z][\w~/.+-]+$/.test(id)) {
    throw new JDateTimeException(`Invalid ID for region-based ZoneId, invalid format: ${id}`);
  }
  try {
    const labels = zoneLabels(id, "longOffset");
    // Browsers ignore case, and take abbreviations like PST; Java does neither.
    const known = labels.resolvedOptions().timeZone;
    const miscased = /\/[a-z]/.test(id) || (known !== id && known.toLowerCase() === id.toLowerCase());
    if (!miscased && !/^(?:[a-z]|(?!CET|EET|MET|WET|PRC|ROK|UCT)...$)/.test(id)) {
      return new JZoneId(
        id,
        (second) => offsetParse(zoneLabel(labels, second).slice(3) || "Z").seconds,
      );
    }
  } catch {
    // The browser does not know it either.
  }
  throw new JZoneRulesException(`Unknown time-zone ID: ${id}`);
}

/** @java java.time.zone.ZoneRulesException */
export class JZoneRulesException extends JDateTimeException {
  className() {
    return "java.time.zone.ZoneRulesException";
  }
}

/** @java #of(String) @type {(id: string) => JZoneId} */
export function zoneOf(id) {
  if (id.length < 2 || /^[+-]/.test(id)) return offsetParse(id);
  const [, prefix, rest] = /^(UTC|GMT|UT)($|[+-].*)/.exec(id) ?? [];
  if (!prefix) return zoneRegion(id);
  try {
    const { seconds, id: suffix } = offsetParse(rest || "Z");
    return new JZoneId(seconds ? prefix + suffix : prefix, () => seconds);
  } catch (problem) {
    throw new JDateTimeException(`Invalid ID for offset-based ZoneId: ${id}`, caught(problem));
  }
}

/** @java #systemDefault() @type {() => JZoneId} */
export const zoneOfBrowser = () => zoneOf(new Intl.DateTimeFormat().resolvedOptions().timeZone);
