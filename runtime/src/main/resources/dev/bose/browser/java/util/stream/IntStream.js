import { intSum } from "../../lang/Integer.js";
import { optionalInt } from "../Optional.js";
import { intStatistics, statisticsAccept } from "../SummaryStatistics.js";
import { longStreamAverage } from "./LongStream.js";
import { JStream, streamMap } from "./Stream.js";
import { streamFirst, streamFold, streamGather, streamJoined } from "./terminals.js";
/** @import { JPrimitiveOptional } from "../Optional.js" */
/** @import { JStatistics } from "../SummaryStatistics.js" */
/** @import { Lambda } from "../function/functions.js" */

/**
 * @java #range(int,int) java.util.stream.LongStream#range(long,long)
 * @type {(from: any, to: any) => JStream}
 */
export function streamRange(from, to) {
  function* items() {
    for (let i = from; i < to; i++) yield i;
  }
  return new JStream(items(), () => Math.max(Number(to - from), 0));
}

/**
 * @java #rangeClosed(int,int) java.util.stream.LongStream#rangeClosed(long,long)
 * @type {(from: any, to: any) => JStream}
 */
export const streamRangeClosed = (from, to) => streamRange(from, ++to);

/** @java #asLongStream() @type {(stream: JStream) => JStream} */
export const intStreamAsLongs = (stream) => streamMap(stream, BigInt);

/** @java #sum() @type {(stream: JStream) => number} */
export const intStreamSum = (stream) => streamFold(stream, 0, intSum);

/**
 * @java #reduce(IntBinaryOperator)
 * @type {(stream: JStream, join: Lambda) => JPrimitiveOptional}
 */
export const intStreamReduce = (stream, join) => optionalInt(streamJoined(stream, join));

/** @java #min() @type {(stream: JStream) => JPrimitiveOptional} */
export const intStreamMin = (stream) => intStreamReduce(stream, Math.min);

/** @java #max() @type {(stream: JStream) => JPrimitiveOptional} */
export const intStreamMax = (stream) => intStreamReduce(stream, Math.max);

/** @java #findFirst() #findAny() @type {(stream: JStream) => JPrimitiveOptional} */
export const intStreamFirst = (stream) => optionalInt(streamFirst(stream));

/** @java #average() @type {(stream: JStream) => JPrimitiveOptional} */
export const intStreamAverage = (stream) => longStreamAverage(intStreamAsLongs(stream));

/** @java #summaryStatistics() @type {(stream: JStream) => JStatistics} */
export const intStreamStatistics = (stream) =>
  streamGather(stream, intStatistics, statisticsAccept);
