import { checkDivisor, wrapToLong } from "./lang-support/numbers.js";
import { stringOfCodePoint } from "./lang/Character.js";
import { longFloorDiv, longMax, longMin } from "./lang/Math.js";
import { stringRepeat } from "./lang/String.js";
import { builderAppend } from "./lang/StringBuilder.js";
import { JIllegalArgumentException } from "./lang/exceptions.js";
import { JBigDecimal } from "./math/BigDecimal.js";
import { JHashMap } from "./util/HashMap.js";
/** @import { Chars } from "./lang/String.js" */
/** @import { JStringBuilder } from "./lang/StringBuilder.js" */
/** @import { JDuration } from "./time/Duration.js" */

// What Java 18 to 21 added, but for the members of sequenced collections.

/**
 * @java java.lang.Math#clamp(long,int,int) #clamp(double,double,double) #clamp(float,float,float)
 * @type {(n: number | bigint, min: number, max: number) => number}
 */
export function mathClamp(n, min, max) {
  if (!(min <= max)) throw new JIllegalArgumentException(`${min} > ${max}`);
  return Math.min(max, Math.max(Number(n), min));
}

/**
 * @java java.lang.Math#clamp(long,long,long)
 * @type {(n: bigint, min: bigint, max: bigint) => bigint}
 */
export function longClamp(n, min, max) {
  if (min > max) throw new JIllegalArgumentException(`${min} > ${max}`);
  return longMin(max, longMax(n, min));
}

/** @java java.lang.Math#ceilDiv(int,int) @type {(a: number, b: number) => number} */
export const ceilDiv = (a, b) => Math.ceil(a / checkDivisor(b)) | 0;

/**
 * @java java.lang.Math#ceilDiv(long,long) #ceilDiv(long,int)
 * @type {(a: bigint, b: bigint | number) => bigint}
 */
export const longCeilDiv = (a, b) => wrapToLong(-longFloorDiv(-a, b));

/**
 * @java java.lang.StringBuilder#repeat(CharSequence,int)
 * @type {(builder: JStringBuilder, text: Chars | null, count: number) => JStringBuilder}
 */
export const builderRepeat = (builder, text, count) =>
  builderAppend(builder, stringRepeat(`${text}`, count));

/**
 * @java java.lang.StringBuilder#repeat(int,int)
 * @type {(builder: JStringBuilder, point: number, count: number) => JStringBuilder}
 */
export const builderRepeatPoint = (builder, point, count) =>
  builderRepeat(builder, stringOfCodePoint(point), count);

/** @java java.time.Duration#isPositive() @type {(duration: JDuration) => boolean} */
export const durationIsPositive = (duration) => duration.nanos > 0;

/** @java java.math.BigDecimal#TWO */
export const decimalTwo = new JBigDecimal(2n);

/** @java java.util.HashMap#newHashMap(int) @type {(count: number) => JHashMap} */
export function hashMapFor(count) {
  if (count < 0) throw new JIllegalArgumentException(`Negative number of mappings: ${count}`);
  return new JHashMap(Math.ceil(count / 0.75));
}
