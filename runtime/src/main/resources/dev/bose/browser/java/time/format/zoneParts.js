import { nonNull } from "../../lang/Object.js";
import { JDateTimeException, JUnsupportedTemporalTypeException } from "../../lang/exceptions.js";
import { zeroPadded } from "../LocalDate.js";
import { dateTimeToInstant } from "../LocalDateTime.js";
import { offsetDateTimeOf } from "../OffsetDateTime.js";
import { zoneOf } from "../ZoneId.js";
import { offsetOfSeconds, offsetText } from "../ZoneOffset.js";
import { zonedOf, zonedOfInstant } from "../ZonedDateTime.js";
import {
  JDateTimeFormatter,
  isoDate,
  isoDateTime,
  isoTime,
  timeFieldsOf,
} from "./DateTimeFormatter.js";
import { incompleteTime, parseTime, resolveDateTime } from "./parsing.js";
/** @import { Chars } from "../../lang/String.js" */
/** @import { JLocalDateTime } from "../LocalDateTime.js" */
/** @import { JOffsetDateTime } from "../OffsetDateTime.js" */
/** @import { JZoneId } from "../ZoneId.js" */
/** @import { JZoneOffset } from "../ZoneOffset.js" */
/** @import { JZonedDateTime } from "../ZonedDateTime.js" */
/** @import { PartCode, TimePart } from "./DateTimeFormatter.js" */

// The parts of a formatter that show offsets and zones, and the formatters that have them.

/** @type {(value: any) => number} */
function offsetSecondsOf(value) {
  const seconds = (value.offset ?? value).seconds;
  if (seconds !== undefined) return seconds;
  throw new JUnsupportedTemporalTypeException("Unsupported field: OffsetSeconds");
}

/**
 * The compiler's translation of the letters `X`, `x` and `Z`.
 * @param {number} count as for `X`: hours, then minutes without and with a colon, then seconds too
 * @param {string} zero the text for UTC
 * @returns {TimePart}
 */
export function offsetPart(count, zero) {
  const colon = count === 3 || count === 5 ? ":" : "";
  const minutes = `(?:${colon}([0-5]\\d))${count > 1 ? "" : "?"}`;
  const seconds = count > 3 ? `(?:${colon}([0-5]\\d))?` : "";
  const syntax = new RegExp(
    `^(?:([+-])([01]\\d|2[0-3])${minutes}${seconds}${zero === "Z" ? "|Z" : ""})`,
  );
  /** @type {PartCode} */
  const code = {
    print(value) {
      const [hours, minute, second] = offsetText(offsetSecondsOf(value)).split(":");
      const shown = [hours, (count > 1 || +minute) && minute, count > 3 && second].filter(Boolean);
      return /[1-9]/.test(shown.join()) ? shown.join(colon) : zero;
    },
    read(rest, fields) {
      const [taken, sign, h = 0, m = 0, s = 0] = syntax.exec(rest) ?? [];
      if (taken) fields.X = ((+h * 60 + +m) * 60 + +s) * (sign === "-" ? -1 : 1);
      return taken;
    },
  };
  return ["X", 0, code];
}

/** The translation of `VV`. @type {() => TimePart} */
export const zonePart = () => [
  "V",
  0,
  {
    print(value) {
      if (value.zone) return value.zone.id;
      throw new JDateTimeException(`Unable to extract ZoneId from temporal ${value}`);
    },
    read(rest, fields) {
      // The longest start of the text that names a zone.
      for (let id = /^[\w/+:-]*/.exec(rest)?.[0]; id; id = id.slice(0, -1)) {
        try {
          fields.V = zoneOf(id);
          return id;
        } catch {
          continue;
        }
      }
      return undefined;
    },
  },
];

/**
 * A part, between two texts, that only some values and texts have.
 * @type {(part: any, has: (value: any) => any, open?: string, close?: string) => TimePart}
 */
const optionalPart = ([, , { print, read }], has, open = "", close = "") => [
  "",
  0,
  {
    print: (value) => (has(value) ? open + print(value) + close : ""),
    read(rest, fields) {
      const taken = rest.startsWith(open) && read(rest.slice(open.length), fields);
      return taken && rest.startsWith(open + taken + close) ? open + taken + close : "";
    },
  },
];

/** ISO's formatters also read a small `z`. @type {(count?: number) => TimePart} */
export function isoOffset(count = 5) {
  const { print, read } = /** @type {any} */ (offsetPart(count, "Z"))[2];
  return ["X", 0, { print, read: (rest, fields) => read(rest.replace(/^z/, "Z"), fields) }];
}

/** With a date and a time, ISO also reads an offset of only hours. @type {() => TimePart} */
function lenientOffset() {
  const [whole, hours] = [5, 1].map((count) => /** @type {any} */ (isoOffset(count))[2]);
  /** @type {PartCode["read"]} */
  const read = (rest, fields) => whole.read(rest, fields) ?? hours.read(rest.slice(0, 3), fields);
  return ["X", 0, { print: whole.print, read }];
}

/** @type {(count?: number) => TimePart} */
const optionalOffset = (count) => optionalPart(isoOffset(count), (value) => value.offset);

/** @type {() => TimePart} */
const optionalRegion = () =>
  optionalPart(zonePart(), ({ zone }) => zone && zone.seconds === undefined, "[", "]");

/** @java java.time.format.DateTimeFormatter#ISO_DATE */
export const isoAnyDate = new JDateTimeFormatter([...isoDate.parts, optionalOffset()], true);

/** @java java.time.format.DateTimeFormatter#ISO_TIME */
export const isoAnyTime = new JDateTimeFormatter([...isoTime.parts, optionalOffset()], true);

/** @java java.time.format.DateTimeFormatter#ISO_DATE_TIME */
export const isoAnyDateTime = new JDateTimeFormatter(
  [...isoDateTime.parts, optionalOffset(), optionalRegion()],
  true,
);

/** Exactly four digits, with no sign. @type {TimePart} */
const basicYear = [
  "u",
  4,
  {
    print(value) {
      const year = timeFieldsOf(value).u;
      if (year === undefined) throw new JUnsupportedTemporalTypeException("Unsupported field: Year");
      if (year >= 0 && year <= 9999) return zeroPadded(year, 4);
      const why =
        year < -9999 || year > 0
          ? "exceeds the maximum print width of 4"
          : "cannot be negative according to the SignStyle";
      throw new JDateTimeException(`Field Year cannot be printed as the value ${year} ${why}`);
    },
    read(rest, fields) {
      const taken = /^\d{4}/.exec(rest)?.[0];
      fields.u = Number(taken);
      return taken;
    },
  },
];

/** @java java.time.format.DateTimeFormatter#BASIC_ISO_DATE */
export const isoBasicDate = new JDateTimeFormatter(
  [basicYear, ["M", 2], ["d", 2], optionalOffset(4)],
  true,
);

/** @java java.time.format.DateTimeFormatter#ISO_OFFSET_DATE_TIME */
export const isoOffsetDateTime = new JDateTimeFormatter(
  [...isoDateTime.parts, lenientOffset()],
  true,
);

/** @java java.time.format.DateTimeFormatter#ISO_ZONED_DATE_TIME */
export const isoZonedDateTime = new JDateTimeFormatter(
  [...isoOffsetDateTime.parts, optionalRegion()],
  true,
);

/**
 * @type {<T>(title: string, make: (local: JLocalDateTime, offset: JZoneOffset | undefined, zone: JZoneId) => T) => (text: Chars, formatter: JDateTimeFormatter) => T}
 */
const momentParser = (title, make) => (text, formatter) =>
  parseTime(text, formatter, (/** @type {Record<string, any>} */ fields, strict) => {
    const local = resolveDateTime(fields, strict);
    const offset = fields.X === undefined ? undefined : offsetOfSeconds(fields.X);
    const zone = fields.V ?? formatter.zone ?? offset;
    if (!(title === "OffsetDateTime" ? offset : zone)) throw incompleteTime(title);
    return make(local, offset, zone);
  });

/**
 * @java java.time.ZonedDateTime#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JZonedDateTime}
 */
export const zonedParse = (text, formatter = isoZonedDateTime) =>
  momentParser("ZonedDateTime", (local, offset, zone) =>
    offset ? zonedOfInstant(dateTimeToInstant(local, offset), zone) : zonedOf(local, zone),
  )(text, formatter);

/**
 * @java java.time.OffsetDateTime#parse(CharSequence) #parse(CharSequence,DateTimeFormatter)
 * @type {(text: Chars, formatter?: JDateTimeFormatter) => JOffsetDateTime}
 */
export const offsetDateTimeParse = (text, formatter = isoOffsetDateTime) =>
  momentParser("OffsetDateTime", (local, offset) => offsetDateTimeOf(local, nonNull(offset)))(
    text,
    formatter,
  );
