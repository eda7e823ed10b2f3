import { JEnum, enumNamed } from "../lang-support/Enum.js";
import { longFloorModInt } from "../lang/Math.js";
import { JDateTimeException } from "../lang/exceptions.js";
import { datePlusDays, dateWeekday } from "./LocalDate.js";
import { obtainField } from "./format/DateTimeFormatter.js";
/** @import { JLocalDate } from "./LocalDate.js" */

/** @java java.time.DayOfWeek */
export class JDayOfWeek extends JEnum {
  /** @param {JLocalDate} date */
  adjustDate(date) {
    return datePlusDays(date, this.ordinal - dateWeekday(date));
  }

  timeFields() {
    return { E: this.ordinal + 1 };
  }

  /** @returns {JDayOfWeek[]} */
  static values() {
    return [dayMonday, dayTuesday, dayWednesday, dayThursday, dayFriday, daySaturday, daySunday];
  }

  className() {
    return "java.time.DayOfWeek";
  }
}

/** @java #MONDAY */
export const dayMonday = new JDayOfWeek("MONDAY", 0);

/** @java #TUESDAY */
export const dayTuesday = new JDayOfWeek("TUESDAY", 1);

/** @java #WEDNESDAY */
export const dayWednesday = new JDayOfWeek("WEDNESDAY", 2);

/** @java #THURSDAY */
export const dayThursday = new JDayOfWeek("THURSDAY", 3);

/** @java #FRIDAY */
export const dayFriday = new JDayOfWeek("FRIDAY", 4);

/** @java #SATURDAY */
export const daySaturday = new JDayOfWeek("SATURDAY", 5);

/** @java #SUNDAY */
export const daySunday = new JDayOfWeek("SUNDAY", 6);

/** @java #values() @type {() => JDayOfWeek[]} */
export const dayOfWeekValues = () => JDayOfWeek.values();

/** @java #valueOf(String) @type {(name: string) => JEnum} */
export const dayOfWeekNamed = (name) => enumNamed(JDayOfWeek, name);

/** @java #of(int) @type {(value: number) => JDayOfWeek} */
export function dayOfWeekOf(value) {
  if (value < 1 || value > 7) throw new JDateTimeException(`Invalid value for DayOfWeek: ${value}`);
  return dayOfWeekValues()[value - 1];
}

/** @java #getValue() java.time.Month#getValue() @type {(constant: JEnum) => number} */
export const calendarValue = (constant) => constant.ordinal + 1;

/** @java #plus(long) @type {(day: JDayOfWeek, count: bigint) => JDayOfWeek} */
export const dayOfWeekPlus = (day, count) =>
  dayOfWeekOf(longFloorModInt(BigInt(day.ordinal) + count, 7) + 1);

/** @java #minus(long) @type {(day: JDayOfWeek, count: bigint) => JDayOfWeek} */
export const dayOfWeekMinus = (day, count) => dayOfWeekPlus(day, -count);

/** @java #from(TemporalAccessor) @type {(value: any) => JDayOfWeek} */
export const dayOfWeekFrom = (value) => dayOfWeekOf(obtainField("DayOfWeek", value, "E"));
