import { JDouble } from "../lang/Double.js";
import { isLong, longSum } from "../lang/Long.js";
import { longMax, longMin } from "../lang/Math.js";
import { formatText } from "./Formatter.js";
import { JCompensatedSum } from "./stream/DoubleStream.js";

/** An IntSummaryStatistics, LongSummaryStatistics or DoubleSummaryStatistics. */
export class JStatistics {
  /** @param {string} title @param {any} least @param {any} greatest @param {any} sum */
  constructor(title, least, greatest, sum) {
    this.title = title;
    this.least = least;
    this.greatest = greatest;
    /** A bigint or a JCompensatedSum. */
    this.sum = sum;
    this.count = 0n;
  }

  toString() {
    const real = !isLong(this.sum);
    const show = (/** @type {any} */ n) => (real ? formatText("%f", [new JDouble(n)]) : n);
    const average = formatText("%f", [new JDouble(statisticsAverage(this))]);
    const parts = `count=${this.count}, sum=${show(statisticsSum(this))}, min=${show(this.least)}`;
    return `${this.title}SummaryStatistics{${parts}, average=${average}, max=${show(this.greatest)}}`;
  }
}

/** @java java.util.IntSummaryStatistics#<init>() @type {() => JStatistics} */
export const intStatistics = () => new JStatistics("Int", 2 ** 31 - 1, -(2 ** 31), 0n);

/** @java java.util.LongSummaryStatistics#<init>() @type {() => JStatistics} */
export const longStatistics = () => new JStatistics("Long", 2n ** 63n - 1n, -(2n ** 63n), 0n);

/** @java java.util.DoubleSummaryStatistics#<init>() @type {() => JStatistics} */
export const doubleStatistics = () =>
  new JStatistics("Double", Infinity, -Infinity, new JCompensatedSum());

/**
 * @java java.util.IntSummaryStatistics#accept(int) java.util.LongSummaryStatistics#accept(long)
 * @java java.util.DoubleSummaryStatistics#accept(double)
 * @type {(statistics: JStatistics, n: any) => void}
 */
export function statisticsAccept(statistics, n) {
  const { sum } = statistics;
  statistics.count++;
  statistics.sum = isLong(sum) ? longSum(sum, BigInt(n)) : sum.accumulate(n);
  statisticsWiden(statistics, n, n);
}

/**
 * @java java.util.IntSummaryStatistics#getCount() java.util.LongSummaryStatistics#getCount()
 * @java java.util.DoubleSummaryStatistics#getCount()
 * @type {(statistics: JStatistics) => bigint}
 */
export const statisticsCount = (statistics) => statistics.count;

/**
 * @java java.util.IntSummaryStatistics#getSum() java.util.LongSummaryStatistics#getSum()
 * @java java.util.DoubleSummaryStatistics#getSum()
 * @type {(statistics: JStatistics) => any}
 */
export const statisticsSum = ({ sum }) => (isLong(sum) ? sum : sum.total());

/**
 * @java java.util.IntSummaryStatistics#getMin() java.util.LongSummaryStatistics#getMin()
 * @java java.util.DoubleSummaryStatistics#getMin()
 * @type {(statistics: JStatistics) => any}
 */
export const statisticsMin = (statistics) => statistics.least;

/**
 * @java java.util.IntSummaryStatistics#getMax() java.util.LongSummaryStatistics#getMax()
 * @java java.util.DoubleSummaryStatistics#getMax()
 * @type {(statistics: JStatistics) => any}
 */
export const statisticsMax = (statistics) => statistics.greatest;

/**
 * @java java.util.IntSummaryStatistics#getAverage() java.util.LongSummaryStatistics#getAverage()
 * @java java.util.DoubleSummaryStatistics#getAverage()
 * @type {(statistics: JStatistics) => number}
 */
export const statisticsAverage = (statistics) =>
  statistics.count ? Number(statisticsSum(statistics)) / Number(statistics.count) : 0;

/**
 * @java java.util.IntSummaryStatistics#combine(IntSummaryStatistics)
 * @java java.util.LongSummaryStatistics#combine(LongSummaryStatistics)
 * @java java.util.DoubleSummaryStatistics#combine(DoubleSummaryStatistics)
 * @type {(statistics: JStatistics, other: JStatistics) => void}
 */
export function statisticsCombine(statistics, { count, sum, least, greatest }) {
  statistics.count += count;
  if (isLong(sum)) statistics.sum = longSum(statistics.sum, sum);
  else {
    const naive = statistics.sum.naive + sum.naive;
    const { rounded, excess } = sum;
    statistics.sum.accumulate(rounded).accumulate(-excess).naive = naive;
  }
  statisticsWiden(statistics, least, greatest);
}

/** @type {(statistics: JStatistics, low: any, high: any) => void} */
function statisticsWiden(statistics, low, high) {
  const { least, greatest } = statistics;
  statistics.least = isLong(low) ? longMin(least, low) : Math.min(least, low);
  statistics.greatest = isLong(high) ? longMax(greatest, high) : Math.max(greatest, high);
}
