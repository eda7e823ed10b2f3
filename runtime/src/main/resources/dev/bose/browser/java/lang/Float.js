import { doubleCompare, doubleToString } from "./Double.js";
import { JBox } from "./Number.js";

/** @java java.lang.Float */
export class JFloat extends JBox {
  hashCode() {
    return floatToBits(this.v);
  }

  /** @param {JBox} other */
  compareTo(other) {
    return doubleCompare(this.v, other.v);
  }

  toString() {
    return floatToString(this.v);
  }
}

/**
 * The shortest decimal that reads back as the float: the closer of two, or the even one in a tie.
 * @java #toString(float) java.lang.String#valueOf(float)
 * @type {(n: number) => string}
 */
export function floatToString(n) {
  if (n === 0 || !Number.isFinite(n)) return doubleToString(n);
  const [digits, exponent] = Math.abs(n).toExponential(60).replace(".", "").split("e");
  for (let length = 2; ; length++) {
    const below = +digits.slice(0, length);
    const rest = digits.slice(length);
    const up = /^50*$/.test(rest) ? below % 2 : rest > "5";
    for (const candidate of up ? [below + 1, below] : [below, below + 1]) {
      const decimal = Math.sign(n) * +`${candidate}e${+exponent - length + 1}`;
      if (Math.fround(decimal) === n) return doubleToString(decimal);
    }
  }
}

/** @java #floatToIntBits(float) #hashCode(float) @type {(n: number) => number} */
export function floatToBits(n) {
  return Number.isNaN(n) ? 0x7fc00000 : new Int32Array(Float32Array.of(n).buffer)[0];
}
