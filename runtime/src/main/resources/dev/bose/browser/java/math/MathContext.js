import { nonNull } from "../lang/Object.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { roundHalfEven, roundHalfUp } from "./RoundingMode.js";
/** @import { JRoundingMode } from "./RoundingMode.js" */

/** @java java.math.MathContext #<init>(int) #<init>(int,RoundingMode) */
export class JMathContext {
  /** @param {number} digits */
  constructor(digits, mode = roundHalfUp) {
    if (digits < 0) throw new JIllegalArgumentException("Digits < 0");
    this.digits = digits;
    this.mode = nonNull(mode);
  }

  /** @param {any} other */
  equals(other) {
    return (
      other instanceof JMathContext && other.digits === this.digits && other.mode === this.mode
    );
  }

  jdkClassName() {
    return "java.math.MathContext";
  }

  hashCode() {
    return this.digits;
  }

  toString() {
    return `precision=${this.digits} roundingMode=${this.mode}`;
  }
}

/** @java #UNLIMITED */
export const unlimitedContext = new JMathContext(0);

/** @java #DECIMAL32 */
export const decimal32Context = new JMathContext(7, roundHalfEven);

/** @java #DECIMAL64 */
export const decimal64Context = new JMathContext(16, roundHalfEven);

/** @java #DECIMAL128 */
export const decimal128Context = new JMathContext(34, roundHalfEven);

/** @java #getPrecision() @type {(context: JMathContext) => number} */
export const contextPrecision = (context) => context.digits;

/** @java #getRoundingMode() @type {(context: JMathContext) => JRoundingMode} */
export const contextMode = (context) => context.mode;
