import { JBox } from "./Number.js";

/** @java java.lang.Double */
export class JDouble extends JBox {
  hashCode() {
    return doubleHash(this.v);
  }

  /** @param {JBox} other */
  compareTo(other) {
    return doubleCompare(this.v, other.v);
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

/** @java #doubleToLongBits(double) @type {(n: number) => bigint} */
export function doubleToBits(n) {
  return Number.isNaN(n) ? 0x7ff8n << 48n : new BigInt64Array(Float64Array.of(n).buffer)[0];
}

/** @java #hashCode(double) @type {(n: number) => number} */
export function doubleHash(n) {
  const [low, high] = new Int32Array(Float64Array.of(n).buffer);
  return Number.isNaN(n) ? 0x7ff80000 : low ^ high;
}
