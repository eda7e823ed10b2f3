import { JEnum } from "../../lang-support/Enum.js";
import { nonNull } from "../../lang/Object.js";
import { timeFormat, timeFormatterOf } from "./DateTimeFormatter.js";
import { readTimePart } from "./parsing.js";
/** @import { JDateTimeFormatter, PartCode } from "./DateTimeFormatter.js" */

/** @java java.time.format.FormatStyle */
export class JFormatStyle extends JEnum {
  /** @returns {JFormatStyle[]} */
  static values() {
    return [formatStyleFull, formatStyleLong, formatStyleMedium, formatStyleShort];
  }

  className() {
    return "java.time.format.FormatStyle";
  }
}

/** @java #FULL */
export const formatStyleFull = new JFormatStyle("FULL", 0);
/** @java #LONG */
export const formatStyleLong = new JFormatStyle("LONG", 1);
/** @java #MEDIUM */
export const formatStyleMedium = new JFormatStyle("MEDIUM", 2);
/** @java #SHORT */
export const formatStyleShort = new JFormatStyle("SHORT", 3);

/**
 * The patterns of a date in the four styles, by locale or language.
 * @type {Record<string, string>}
 */
const DATE_STYLES = {
  "": "y MMMM d, EEEE|y MMMM d|y MMM d|y-MM-dd",
  en: "EEEE, MMMM d, y|MMMM d, y|MMM d, y|M/d/yy",
  en_GB: "EEEE, d MMMM y|d MMMM y|d MMM y|dd/MM/y",
  de: "EEEE, d. MMMM y|d. MMMM y|dd.MM.y|dd.MM.yy",
  fr: "EEEE d MMMM y|d MMMM y|d MMM y|dd/MM/y",
};

/** @type {(style: JEnum, formatter: JDateTimeFormatter) => JDateTimeFormatter} */
function styledDate(style, { locale }) {
  const id = locale?.id ?? "en";
  const pattern = (DATE_STYLES[id] ?? DATE_STYLES[id.slice(0, 2)]).split("|")[style.ordinal];
  const runs = nonNull(pattern.match(/(.)\1*/g));
  return timeFormatterOf(
    runs.map((run) => (/\w/.test(run) ? [run[0], run.length] : run)),
    locale,
  );
}

/**
 * The pattern is chosen late, because `withLocale` may follow.
 * @java java.time.format.DateTimeFormatter#ofLocalizedDate(FormatStyle)
 * @type {(style: JEnum) => JDateTimeFormatter}
 */
export function localizedDateFormatter(style) {
  /** @type {PartCode} */
  const code = {
    print: (value, formatter) => timeFormat(styledDate(style, formatter), value),
    read(rest, fields, formatter) {
      const styled = styledDate(style, formatter);
      let taken = "";
      const fits = styled.parts.every((_, index) => {
        const part = readTimePart(styled, index, rest.slice(taken.length), fields);
        taken += part;
        return part !== undefined;
      });
      return fits ? taken : undefined;
    },
  };
  return timeFormatterOf([[nonNull(style).name, 0, code]]);
}
