import { wrapToLong } from "../lang-support/numbers.js";
import { characterDigit } from "../lang/Character.js";
import { JDouble } from "../lang/Double.js";
import { JParseException } from "../lang/exceptions.js";
import { decimalOfWhole, decimalParse } from "../math/BigDecimal.js";
import { decimalRemainder } from "../math/rounding.js";
import { formatFactor } from "./NumberFormat.js";
/** @import { JNumberFormat } from "./NumberFormat.js" */

/**
 * Reads as much as it can from the start of the text, and gives a Long if one can hold the number.
 * @java java.text.NumberFormat#parse(String)
 * @type {(format: JNumberFormat & { wholeOnly?: boolean }, text: string) => bigint | JDouble}
 */
export function parseFormatted(format, text) {
  if (text.startsWith("NaN")) return new JDouble(NaN);
  const affixes = [[format.prefix, format.suffix], format.negativeAffixes];
  const opened = affixes.filter(([prefix]) => text.startsWith(prefix));
  const start = Math.max(...opened.map(([prefix]) => prefix.length));
  const [taken, digits] = opened.length ? readFormatted(format, text.slice(start)) : [];
  const closed = opened
    .filter(
      ([prefix, suffix]) =>
        prefix.length === start && text.startsWith(suffix, start + Number(taken)),
    )
    .sort((a, b) => b[1].length - a[1].length);
  if (!digits || !closed.length) throw new JParseException(`Unparseable number: "${text}"`, 0);
  const sign = closed[0] === affixes[0] ? "" : "-";
  const factor = formatFactor(format);
  const exact = Number.isFinite(+digits) && +digits ? decimalParse(sign + digits) : null;
  const whole =
    exact && !decimalRemainder(exact, decimalOfWhole(factor)).unscaled ? exact.wholePart() : null;
  if (whole !== null && whole === wrapToLong(whole)) return whole / BigInt(factor);
  const value = +(sign + digits) / factor;
  return Object.is(value, 0) || (!value && format.wholeOnly) ? 0n : new JDouble(value);
}

/**
 * How much of the text is a number, and that number in JavaScript's syntax.
 * @type {(format: JNumberFormat & { wholeOnly?: boolean }, text: string) => [number?, string?]}
 */
function readFormatted({ symbols: { point = ".", group = "," }, grouped, wholeOnly }, text) {
  if (text[0] === "\u221e") return [1, "Infinity"];
  const plain = text.replace(/[^]/g, (unit) => {
    const digit = characterDigit(unit.charCodeAt(0), 10);
    if (digit >= 0) return `${digit}`;
    if (unit === point) return wholeOnly ? "?" : ".";
    return unit === group && grouped ? "," : /[E-]/.test(unit) ? unit : "?";
  });
  const [taken] = /^(?=,*\.?\d)(?:[\d,]*\.\d*|[\d,]*\d)(?:E-?\d+)?/.exec(plain) ?? [];
  return taken ? [taken.length, taken.replaceAll(",", "")] : [];
}
