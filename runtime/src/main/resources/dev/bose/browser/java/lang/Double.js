import { badNumber } from "./Integer.js";
import { JBox, valueOfPeer } from "./Number.js";
import { stringTrim } from "./String.js";
import { JNumberFormatException } from "./exceptions.js";

/** @java java.lang.Double */
export class JDouble extends JBox {
  hashCode() {
    return doubleHash(this.v);
  }

  /** @param {JBox} other */
  compareTo(other) {
    return doubleCompare(this.v, valueOfPeer(this, other));
  }

  className() {
    return "java.lang.Double";
  }

  toString() {
    return doubleToString(this.v);
  }
}

/** @java #toString(double) java.lang.String#valueOf(double) @type {(n: number) => string} */
export function doubleToString(n) {
  const size = Math.abs(n);
  if (n === 0) return 1 / n < 0 ? "-0.0" : "0.0";
  if (size >= 1e-3 && size < 1e7) return n % 1 ? "" + n : n + ".0";
  // Java prints at least two digits, and the closest two: 4.9E-324 where JavaScript has 5e-324.
  const text = n.toExponential();
  return (text.includes(".") ? text : n.toExponential(1)).replace(/e\+?/, "E");
}

/**
 * Unlike `<`, this puts -0.0 before 0.0 and NaN last.
 * @java #compare(double,double) java.lang.Float#compare(float,float)
 * @type {(a: number, b: number) => number}
 */
export function doubleCompare(a, b) {
  if (Object.is(a, b)) return 0;
  return a < b || Number.isNaN(b) || (a === b && 1 / a < 0) ? -1 : 1;
}

/** @java #doubleToLongBits(double) #doubleToRawLongBits(double) @type {(n: number) => bigint} */
export function doubleToBits(n) {
  return Number.isNaN(n) ? 0x7ff8n << 48n : new BigInt64Array(Float64Array.of(n).buffer)[0];
}

/** @java #hashCode(double) @type {(n: number) => number} */
export function doubleHash(n) {
  const [low, high] = new Int32Array(Float64Array.of(n).buffer);
  return Number.isNaN(n) ? 0x7ff80000 : low ^ high;
}

/** @java #longBitsToDouble(long) @type {(bits: bigint) => number} */
export const doubleOfBits = (bits) => new Float64Array(BigInt64Array.of(bits).buffer)[0];

/** @java #valueOf(double) @type {(n: number) => JDouble} */
export const doubleValueOf = (n) => new JDouble(n);

/** @java #valueOf(String) @type {(text: string) => JDouble} */
export const doubleValueOfText = (text) => new JDouble(doubleParse(text));

/** Java's syntax for a double, put in JavaScript's. @type {(text: string) => string} */
export function decimalSyntax(text) {
  const trimmed = stringTrim(text);
  const decimal = /^[+-]?(?:NaN$|Infinity$|(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?=[dDfF]?$))/.exec(
    trimmed,
  );
  if (decimal) return decimal[0];
  const hex = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)p([+-]?\d+)[df]?$/i.exec(trimmed);
  if (hex) {
    const digits = BigInt(`0x${hex[2]}${hex[3]}`);
    const limit = 1100 + 4 * trimmed.length;
    const power = BigInt(Math.max(-limit, Math.min(+hex[4] - 4 * hex[3].length, limit)));
    return hex[1] + (power < 0 ? `${digits * 5n ** -power}e${power}` : digits << power);
  }
  if (!trimmed) throw new JNumberFormatException("empty String");
  throw /^[+-]?\d*\.\d*\./.test(trimmed)
    ? new JNumberFormatException("multiple points")
    : badNumber(trimmed);
}

/** @java #parseDouble(String) @type {(text: string) => number} */
export const doubleParse = (text) => +decimalSyntax(text);

/** @java #sum(double,double) @type {(a: number, b: number) => number} */
export const doubleSum = (a, b) => a + b;

/**
 * @java #isNaN(double) #isNaN() java.lang.Float#isNaN(float) #isNaN()
 * @type {(n: any) => boolean}
 */
export const doubleIsNaN = (n) => Number.isNaN(n.v ?? n);

/**
 * @java #isInfinite(double) #isInfinite() java.lang.Float#isInfinite(float) #isInfinite()
 * @type {(n: any) => boolean}
 */
export const doubleIsInfinite = (n) => Math.abs(n.v ?? n) === Infinity;

/** @java #isFinite(double) java.lang.Float#isFinite(float) @type {(n: number) => boolean} */
export const doubleIsFinite = (n) => Number.isFinite(n);

/** @java #toHexString(double) @type {(n: number) => string} */
export function doubleToHex(n) {
  if (!Number.isFinite(n)) return `${n}`;
  const bits = doubleToBits(n);
  const exponent = Number((bits >> 52n) & 0x7ffn);
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, "0").replace(/\B0+$/, "");
  const power = n ? Math.max(exponent, 1) - 1023 : 0;
  return `${bits < 0 ? "-" : ""}0x${exponent ? 1 : 0}.${fraction}p${power}`;
}
