import { isNumber } from "../lang/Number.js";
import { formatNumber, plainNumberFormat } from "./NumberFormat.js";

/**
 * The compiler splits the pattern into text and the indexes of plain arguments, like `{0}`.
 * @java #format(String,Object[])
 * @literal 0 message
 * @type {(parts: (string | number)[], values: any[] | null) => string}
 */
export const formatMessage = (parts, values) =>
  parts
    .map((part) => {
      if (typeof part === "string") return part;
      if (!values || part >= values.length) return `{${part}}`;
      return isNumber(values[part])
        ? formatNumber(plainNumberFormat(), values[part])
        : `${values[part]}`;
    })
    .join("");
