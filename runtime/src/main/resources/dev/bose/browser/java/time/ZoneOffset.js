import { nonNull } from "../lang/Object.js";
import { JDateTimeException } from "../lang/exceptions.js";
import { splitNanos } from "./Instant.js";
import { JZoneId } from "./ZoneId.js";
import { SECOND_NANOS } from "./temporal/ChronoUnit.js";

/** @java java.time.ZoneOffset */
export class JZoneOffset extends JZoneId {
  /** @param {number} seconds */
  constructor(seconds) {
    super(seconds ? offsetText(seconds) : "Z", () => seconds);
    this.seconds = seconds | 0;
  }

  /** @java #compareTo(ZoneOffset) @param {JZoneOffset} other */
  compareTo(other) {
    return other.seconds - this.seconds;
  }

  hashCode() {
    return this.seconds;
  }

  className() {
    return "java.time.ZoneOffset";
  }
}

/** Like `+01:00`, with seconds only if there are some. @type {(seconds: number) => string} */
export const offsetText = (seconds) =>
  (seconds < 0 ? "-" : "+") +
  new Date(Math.abs(seconds) * 1000).toISOString().slice(11, seconds % 60 ? 19 : 16);

/** @java #UTC */
export const utcOffset = new JZoneOffset(0);

/** @java #ofTotalSeconds(int) @type {(seconds: number) => JZoneOffset} */
export function offsetOfSeconds(seconds) {
  if (Math.abs(seconds) > 64800) {
    throw new JDateTimeException("Zone offset not in valid range: -18:00 to +18:00");
  }
  return seconds ? new JZoneOffset(seconds) : utcOffset;
}

/**
 * @java #ofHours(int) #ofHoursMinutes(int,int) #ofHoursMinutesSeconds(int,int,int)
 * @type {(hours: number, minutes?: number, seconds?: number) => JZoneOffset}
 */
export function offsetOf(hours, minutes = 0, seconds = 0) {
  /** @type {(name: string, value: number, most: number) => void} */
  const check = (name, value, most) => {
    if (Math.abs(value) <= most) return;
    throw new JDateTimeException(
      `Zone offset ${name} not in valid range: value ${value} is not in the range -${most} to ${most}`,
    );
  };
  check("hours", hours, 18);
  if (hours * minutes < 0 || hours * seconds < 0) {
    const sign = hours > 0 ? "positive" : "negative";
    throw new JDateTimeException(
      `Zone offset minutes and seconds must be ${sign} because hours is ${sign}`,
    );
  }
  if (minutes * seconds < 0) {
    throw new JDateTimeException("Zone offset minutes and seconds must have the same sign");
  }
  check("minutes", minutes, 59);
  check("seconds", seconds, 59);
  return offsetOfSeconds((hours * 60 + minutes) * 60 + seconds);
}

/** @java #of(String) @type {(id: string) => JZoneOffset} */
export function offsetParse(id) {
  if (nonNull(id) === "Z") return utcOffset;
  const [, sign, short, hours = short, , minutes = 0, seconds = 0] =
    /^([+-])(?:(\d)|(\d\d)(?:(:?)(\d\d)(?:\4(\d\d))?)?)$/.exec(id) ?? [];
  if (!sign) throw new JDateTimeException(`Invalid ID for ZoneOffset, invalid format: ${id}`);
  const factor = sign === "-" ? -1 : 1;
  return offsetOf(+hours * factor, +minutes * factor, +seconds * factor);
}

/** @java #getTotalSeconds() @type {(offset: JZoneOffset) => number} */
export const offsetSeconds = (offset) => offset.seconds;

/**
 * A zone's offset at a time since the epoch.
 * @type {(zone: JZoneId, epochNanos: bigint) => JZoneOffset}
 */
export const offsetIn = (zone, epochNanos) =>
  offsetOfSeconds(zone.offsetAt(Number(splitNanos(epochNanos)[0])));

/** @type {(offset: JZoneOffset) => bigint} */
export const offsetNanos = (offset) => BigInt(offset.seconds) * SECOND_NANOS;
