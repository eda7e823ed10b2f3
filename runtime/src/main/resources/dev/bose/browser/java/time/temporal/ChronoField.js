import { JEnum } from "../../lang-support/Enum.js";
import { JUnsupportedTemporalTypeException } from "../../lang/exceptions.js";
import { dateDayOfYear } from "../LocalDate.js";
import { timeToSeconds } from "../LocalTime.js";
import { timeFieldsOf } from "../format/DateTimeFormatter.js";

/** A field that can be read. Only the usual ones are here, and therefore not `values`. */
export class JTimeField extends JEnum {
  /**
   * @param {string} name
   * @param {number} ordinal
   * @param {(fields: Record<string, number>, value: any) => number} read NaN or undefined if the value lacks it
   */
  constructor(name, ordinal, read) {
    super(name, ordinal);
    this.read = read;
  }

  toString() {
    return this.name.toLowerCase().replace(/(?:^|_)(.)/g, (_, first) => first.toUpperCase());
  }
}

/** @java #NANO_OF_SECOND */
export const fieldNano = new JTimeField("NANO_OF_SECOND", 0, ({ S }) => S);
/** @java #MILLI_OF_SECOND */
export const fieldMilli = new JTimeField("MILLI_OF_SECOND", 4, ({ S }) => Math.floor(S / 1e6));
/** @java #SECOND_OF_MINUTE */
export const fieldSecond = new JTimeField("SECOND_OF_MINUTE", 6, ({ s }) => s);
/** @java #SECOND_OF_DAY */
export const fieldSecondOfDay = new JTimeField("SECOND_OF_DAY", 7, (_, at) => timeToSeconds(at));
/** @java #MINUTE_OF_HOUR */
export const fieldMinute = new JTimeField("MINUTE_OF_HOUR", 8, ({ m }) => m);
/** @java #MINUTE_OF_DAY */
export const fieldMinuteOfDay = new JTimeField("MINUTE_OF_DAY", 9, ({ H, m }) => H * 60 + m);
/** @java #HOUR_OF_DAY */
export const fieldHour = new JTimeField("HOUR_OF_DAY", 12, ({ H }) => H);
/** @java #DAY_OF_WEEK */
export const fieldWeekday = new JTimeField("DAY_OF_WEEK", 15, ({ E }) => E);
/** @java #DAY_OF_MONTH */
export const fieldDay = new JTimeField("DAY_OF_MONTH", 18, ({ d }) => d);
/** @java #DAY_OF_YEAR */
export const fieldDayOfYear = new JTimeField(
  "DAY_OF_YEAR",
  19,
  ({ d }, at) => d && dateDayOfYear(at),
);
/** @java #ALIGNED_WEEK_OF_MONTH */
export const fieldWeekOfMonth = new JTimeField("ALIGNED_WEEK_OF_MONTH", 21, ({ d }) =>
  Math.ceil(d / 7),
);
/** @java #ALIGNED_WEEK_OF_YEAR */
export const fieldWeekOfYear = new JTimeField(
  "ALIGNED_WEEK_OF_YEAR",
  22,
  ({ d }, at) => d && Math.ceil(dateDayOfYear(at) / 7),
);
/** @java #MONTH_OF_YEAR */
export const fieldMonth = new JTimeField("MONTH_OF_YEAR", 23, ({ M }) => M);
/** @java #YEAR */
export const fieldYear = new JTimeField("YEAR", 26, ({ u }) => u);

/** @java java.time.temporal.IsoFields#QUARTER_OF_YEAR */
export const fieldQuarter = new JTimeField("QUARTER_OF_YEAR", 1, ({ M }) => Math.ceil(M / 3));

/**
 * @java java.time.temporal.TemporalAccessor#get(TemporalField)
 * @type {(value: any, field: JTimeField) => number}
 */
export function temporalGet(value, field) {
  const found = field.read(timeFieldsOf(value), value);
  if (Number.isInteger(found)) return found;
  throw new JUnsupportedTemporalTypeException(`Unsupported field: ${field}`);
}
