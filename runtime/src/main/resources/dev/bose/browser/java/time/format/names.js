import { nonNull } from "../../lang/Object.js";
/** @import { JEnum } from "../../lang-support/Enum.js" */
/** @import { JLocale } from "../../util/Locale.js" */

/**
 * The names for a pattern letter, from the one for the value 1; null if it stands for a number.
 * @type {(letter: string, count: number, locale?: JLocale | null) => string[] | null}
 */
export function calendarNames(letter, count, locale) {
  if (!/[Ea]/.test(letter) && (letter !== "M" || count < 3)) return null;
  const english = {
    a: "AM PM",
    E: "Monday Tuesday Wednesday Thursday Friday Saturday Sunday",
    M: "January February March April May June July August September October November December",
  }[letter];
  // The root locale has no full names.
  const full = count > 3 && locale?.id !== "";
  const own = locale?.data.names?.[full ? letter : letter + letter]?.split(" ");
  return own ?? `${english}`.split(" ").map((name) => (full ? name : name.slice(0, 3)));
}

/**
 * @java java.time.DayOfWeek#getDisplayName(TextStyle,Locale)
 * @java java.time.Month#getDisplayName(TextStyle,Locale)
 * @type {(constant: JEnum, style: JEnum, locale: JLocale) => string}
 */
export function calendarDisplayName({ name, ordinal }, style, locale) {
  const letter = name.endsWith("DAY") ? "E" : "M";
  const alone = style.name === "SHORT_STANDALONE" && locale.data.names?.[letter.repeat(3)];
  const names = alone ? alone.split(" ") : calendarNames(letter, style.ordinal < 2 ? 4 : 3, locale);
  const text = nonNull(names)[ordinal];
  return style.ordinal < 4 ? text : text[0].toUpperCase();
}
