import { doubleCompare, doubleValueOf } from "../../lang/Double.js";
import { numberDouble } from "../../lang/Number.js";
import { optionalDouble } from "../Optional.js";
import { doubleStatistics, statisticsAccept } from "../SummaryStatistics.js";
import { JStream, streamDistinct, streamMap, streamSorted } from "./Stream.js";
import { streamFirst, streamFold, streamGather, streamJoined, streamToArray } from "./terminals.js";
/** @import { JPrimitiveOptional } from "../Optional.js" */
/** @import { JStatistics } from "../SummaryStatistics.js" */
/** @import { Lambda } from "../function/functions.js" */

/**
 * A sum with Kahan's compensation, which the JVM's streams use and which shows in the last digits.
 */
export class JCompensatedSum {
  constructor() {
    this.rounded = 0;
    this.excess = 0;
    /** Compensation turns infinities of one sign into NaN; this keeps the right answer. */
    this.naive = 0;
  }

  /** @param {number} n */
  accumulate(n) {
    const term = n - this.excess;
    const sum = this.rounded + term;
    this.excess = sum - this.rounded - term;
    this.rounded = sum;
    this.naive += n;
    return this;
  }

  total() {
    const sum = this.rounded - this.excess;
    return Number.isNaN(sum) && Math.abs(this.naive) === Infinity ? this.naive : sum;
  }
}

/** @java #boxed() @type {(stream: JStream) => JStream} */
export const doubleStreamBoxed = (stream) => streamMap(stream, doubleValueOf);

/** @java #sorted() @type {(stream: JStream) => JStream} */
export const doubleStreamSorted = (stream) => streamSorted(stream, doubleCompare);

/** @java #distinct() @type {(stream: JStream) => JStream} */
export const doubleStreamDistinct = (stream) =>
  streamMap(streamDistinct(doubleStreamBoxed(stream)), numberDouble);

/** @java #sum() @type {(stream: JStream) => number} */
export const doubleStreamSum = (stream) =>
  streamFold(stream, new JCompensatedSum(), (sum, n) => sum.accumulate(n)).total();

/**
 * @java #reduce(DoubleBinaryOperator)
 * @type {(stream: JStream, join: Lambda) => JPrimitiveOptional}
 */
export const doubleStreamReduce = (stream, join) => optionalDouble(streamJoined(stream, join));

/** @java #min() @type {(stream: JStream) => JPrimitiveOptional} */
export const doubleStreamMin = (stream) => doubleStreamReduce(stream, Math.min);

/** @java #max() @type {(stream: JStream) => JPrimitiveOptional} */
export const doubleStreamMax = (stream) => doubleStreamReduce(stream, Math.max);

/** @java #findFirst() #findAny() @type {(stream: JStream) => JPrimitiveOptional} */
export const doubleStreamFirst = (stream) => optionalDouble(streamFirst(stream));

/** @java #average() @type {(stream: JStream) => JPrimitiveOptional} */
export function doubleStreamAverage(stream) {
  const items = streamToArray(stream);
  return optionalDouble(items.length ? doubleStreamSum(new JStream(items)) / items.length : null);
}

/** @java #summaryStatistics() @type {(stream: JStream) => JStatistics} */
export const doubleStreamStatistics = (stream) =>
  streamGather(stream, doubleStatistics, statisticsAccept);
