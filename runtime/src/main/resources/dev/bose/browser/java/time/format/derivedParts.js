import { JDateTimeException } from "../../lang/exceptions.js";
import { dateFrom, zeroPadded } from "../LocalDate.js";
import { fieldQuarter, temporalGet } from "../temporal/ChronoField.js";
import { weeksOfLocale, weeksWeek, weeksYear } from "../temporal/WeekFields.js";
import { timeFieldsOf } from "./DateTimeFormatter.js";
/** @import { JLocale } from "../../util/Locale.js" */
/** @import { JTimeField } from "../temporal/ChronoField.js" */
/** @import { TimePart } from "./DateTimeFormatter.js" */

// The pattern letters for fields that follow from the date. Parsing only checks them.

/**
 * @type {(letter: string, count: number, fieldIn: (locale?: JLocale) => JTimeField) => TimePart}
 */
const derivedPart = (letter, count, fieldIn) => [
  letter,
  count,
  {
    print: (value, { locale }) => zeroPadded(temporalGet(value, fieldIn(locale)), count),
    read(rest, fields, { locale }) {
      const taken = new RegExp(`^\\d{${count},${Math.max(count, 2)}}`).exec(rest)?.[0];
      const { verify } = fields;
      const field = fieldIn(locale);
      fields.verify = (/** @type {any} */ parsed) => {
        verify?.(parsed);
        const actual = timeFieldsOf(parsed).d && temporalGet(parsed, field);
        if (!actual || actual === Number(taken)) return;
        throw new JDateTimeException(
          `Conflict found: Field ${field} ${actual} differs from ${field} ${Number(taken)} derived from ${dateFrom(parsed)}`,
        );
      };
      return taken;
    },
  },
];

/** `Q` and `QQ`. @type {(count: number) => TimePart} */
export const quarterPart = (count) => derivedPart("Q", count, () => fieldQuarter);

/** `w` and `ww`. @type {(count: number) => TimePart} */
export const weekPart = (count) =>
  derivedPart("w", count, (locale) => weeksWeek(weeksOfLocale(locale)));

/** `YYYY`. @type {() => TimePart} */
export const weekYearPart = () => derivedPart("Y", 4, (locale) => weeksYear(weeksOfLocale(locale)));
