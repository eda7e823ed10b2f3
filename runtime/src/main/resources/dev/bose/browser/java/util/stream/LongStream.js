import { longSum } from "../../lang/Long.js";
import { longMax, longMin } from "../../lang/Math.js";
import { optionalDouble, optionalLong } from "../Optional.js";
import { longStatistics, statisticsAccept } from "../SummaryStatistics.js";
import { streamMap } from "./Stream.js";
import { streamFirst, streamFold, streamGather, streamJoined, streamToArray } from "./terminals.js";
/** @import { JPrimitiveOptional } from "../Optional.js" */
/** @import { JStatistics } from "../SummaryStatistics.js" */
/** @import { Lambda } from "../function/functions.js" */
/** @import { JStream } from "./Stream.js" */

/** @java #asDoubleStream() @type {(stream: JStream) => JStream} */
export const longStreamAsDoubles = (stream) => streamMap(stream, Number);

/** @java #sum() @type {(stream: JStream) => bigint} */
export const longStreamSum = (stream) => streamFold(stream, 0n, longSum);

/**
 * @java #reduce(LongBinaryOperator)
 * @type {(stream: JStream, join: Lambda) => JPrimitiveOptional}
 */
export const longStreamReduce = (stream, join) => optionalLong(streamJoined(stream, join));

/** @java #min() @type {(stream: JStream) => JPrimitiveOptional} */
export const longStreamMin = (stream) => longStreamReduce(stream, longMin);

/** @java #max() @type {(stream: JStream) => JPrimitiveOptional} */
export const longStreamMax = (stream) => longStreamReduce(stream, longMax);

/** @java #findFirst() #findAny() @type {(stream: JStream) => JPrimitiveOptional} */
export const longStreamFirst = (stream) => optionalLong(streamFirst(stream));

/** @java #average() @type {(stream: JStream) => JPrimitiveOptional} */
export function longStreamAverage(stream) {
  const items = streamToArray(stream);
  return optionalDouble(items.length ? Number(items.reduce(longSum)) / items.length : null);
}

/** @java #summaryStatistics() @type {(stream: JStream) => JStatistics} */
export const longStreamStatistics = (stream) =>
  streamGather(stream, longStatistics, statisticsAccept);
