import { isNumber } from "../lang/Number.js";
import { formatNumber, numberFormatOf, plainNumberFormat } from "./NumberFormat.js";

/**
 * The compiler splits the pattern into texts and arguments. An argument is its index, and the
 * pattern of a number if it must be one.
 * @java #format(String,Object[])
 * @literal 0 message
 * @type {(parts: (string | [number, string?])[], values: any[] | null) => string}
 */
export const formatMessage = (parts, values) =>
  parts
    .map((part) => {
      if (typeof part === "string") return part;
      const [index, pattern] = part;
      if (!values || index >= values.length) return `{${index}}`;
      const value = values[index];
      if (value === null || !(pattern || isNumber(value))) return `${value}`;
      return formatNumber(pattern ? numberFormatOf(pattern) : plainNumberFormat(), value);
    })
    .join("");
