import { decimalSyntax, doubleCompare, doubleToString } from "./Double.js";
import { mathNextDown, mathNextUp } from "./Math.js";
import { JBox, valueOfPeer } from "./Number.js";

/** @java java.lang.Float */
export class JFloat extends JBox {
  hashCode() {
    return floatToBits(this.v);
  }

  /** @param {JBox} other */
  compareTo(other) {
    return doubleCompare(this.v, valueOfPeer(this, other));
  }

  className() {
    return "java.lang.Float";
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

/**
 * @java #floatToIntBits(float) #floatToRawIntBits(float) #hashCode(float)
 * @type {(n: number) => number}
 */
export function floatToBits(n) {
  return Number.isNaN(n) ? 0x7fc00000 : new Int32Array(Float32Array.of(n).buffer)[0];
}

/** @java #intBitsToFloat(int) @type {(bits: number) => number} */
export const floatOfBits = (bits) => new Float32Array(Int32Array.of(bits).buffer)[0];

/** The float nearest to a decimal in JavaScript's syntax. @type {(text: string) => number} */
export function floatOfDecimal(text) {
  const near = +text;
  const [below, above] = [mathNextDown(near), mathNextUp(near)].map(Math.fround);
  if (!near || !Number.isFinite(near) || below === above) return Math.fround(near);
  // The nearest double is half way between two floats, so only the exact digits can decide.
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const power = 400 + text.length;
  const shift = power + +exponent - (digits.split(".")[1] ?? "").length;
  const exact = (BigInt(digits.replace(".", "")) * 10n ** BigInt(shift)) << 210n;
  const half = BigInt(near * 2 ** 210) * 10n ** BigInt(power);
  return exact === half ? Math.fround(near) : Math.fround(exact < half ? below : above);
}

/** @java #parseFloat(String) @type {(text: string) => number} */
export const floatParse = (text) => floatOfDecimal(decimalSyntax(text));

/** @java #valueOf(float) @type {(n: number) => JFloat} */
export const floatValueOf = (n) => new JFloat(n);

/** @java #valueOf(String) @type {(text: string) => JFloat} */
export const floatValueOfText = (text) => new JFloat(floatParse(text));

/** @java #sum(float,float) @type {(a: number, b: number) => number} */
export const floatSum = (a, b) => Math.fround(a + b);
