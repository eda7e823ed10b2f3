import { JDouble } from "../../lang/Double.js";
import { nonNull, stringOf } from "../../lang/Object.js";
import { JIllegalStateException } from "../../lang/exceptions.js";
import { JTableMap } from "../AbstractMap.js";
import { JArrayList } from "../ArrayList.js";
import { collectionAdd, freeze } from "../Collection.js";
import { JHashMap } from "../HashMap.js";
import { JHashSet } from "../HashSet.js";
import { listCopyOf } from "../List.js";
import { mapComputeIfAbsent, mapCopyOf, mapMerge, mapPutIfAbsent } from "../Map.js";
import { requireNonNull } from "../Objects.js";
import { optionalOfNullable } from "../Optional.js";
import { setCopyOf } from "../Set.js";
import { greaterBy, lesserBy, unchanged } from "../function/functions.js";
import { doubleStreamAverage, doubleStreamStatistics, doubleStreamSum } from "./DoubleStream.js";
import { intStreamAverage, intStreamStatistics, intStreamSum } from "./IntStream.js";
import { longStreamStatistics, longStreamSum } from "./LongStream.js";
import { JStream, streamOf } from "./Stream.js";
import { streamFold, streamForEach } from "./terminals.js";
/** @import { Chars } from "../../lang/String.js" */
/** @import { Order } from "../Comparator.js" */
/** @import { Lambda } from "../function/functions.js" */

/**
 * Makes a container, gathers an item into it, and finishes it.
 * @typedef {[Lambda, Lambda, Lambda]} Collector
 */

/**
 * Gathers the items, or their keys, in an array.
 * @type {(finish: (items: any[]) => any, key?: Lambda) => Collector}
 */
const arrayCollector = (finish, key = unchanged) => [
  () => [],
  (items, item) => items.push(key(item)),
  finish,
];

/**
 * @java java.util.stream.Collector#of(Supplier,BiConsumer,BinaryOperator,Characteristics[])
 * @type {(create: Lambda, gather: Lambda) => Collector}
 */
export const collectorOf = (create, gather) => [create, gather, unchanged];

/**
 * @java java.util.stream.Collector#of(Supplier,BiConsumer,BinaryOperator,Function,Characteristics[])
 * @type {(create: Lambda, gather: Lambda, combine: Lambda, finish: Lambda) => Collector}
 */
export const collectorFinishing = (create, gather, _combine, finish) => [create, gather, finish];

/** @java #toList() @type {() => Collector} */
export const collectToList = () => arrayCollector((items) => new JArrayList(items));

/** @java #toUnmodifiableList() @type {() => Collector} */
export const collectToUnmodifiableList = () => arrayCollector(listCopyOf);

/** @java #toCollection(Supplier) @type {(create: Lambda) => Collector} */
export const collectToCollection = (create) => collectorOf(create, collectionAdd);

/** @java #toSet() @type {() => Collector} */
export const collectToSet = () => collectToCollection(() => new JHashSet());

/** @java #toUnmodifiableSet() @type {() => Collector} */
export const collectToUnmodifiableSet = () => arrayCollector(setCopyOf);

/**
 * @java #toMap(Function,Function) #toMap(Function,Function,BinaryOperator)
 * @java #toMap(Function,Function,BinaryOperator,Supplier)
 * @type {(keyOf: Lambda, valueOf: Lambda, join?: Lambda, create?: Lambda) => Collector}
 */
export const collectToMap = (keyOf, valueOf, join, create = () => new JHashMap()) =>
  collectorOf(create, (map, item) => {
    const key = keyOf(item);
    const value = nonNull(valueOf(item));
    if (join) {
      mapMerge(map, key, value, join);
      return;
    }
    const old = mapPutIfAbsent(map, key, value);
    if (old !== null) {
      throw new JIllegalStateException(
        `Duplicate key ${key} (attempted merging values ${old} and ${value})`,
      );
    }
  });

/**
 * @java #toUnmodifiableMap(Function,Function) #toUnmodifiableMap(Function,Function,BinaryOperator)
 * @type {(keyOf: Lambda, valueOf: Lambda, join?: Lambda) => Collector}
 */
export const collectToUnmodifiableMap = (keyOf, valueOf, join) =>
  collectAndThen(collectToMap(keyOf, valueOf, join), mapCopyOf);

/**
 * @java #groupingBy(Function,Supplier,Collector)
 * @type {(keyOf: Lambda, createMap: Lambda, inner: Collector) => Collector}
 */
export const collectGroupsInto = (keyOf, createMap, [create, gather, finish]) => [
  createMap,
  (map, item) => {
    const key = requireNonNull(keyOf(item), "element cannot be mapped to a null key");
    gather(
      mapComputeIfAbsent(map, key, () => create()),
      item,
    );
  },
  (map) => {
    for (const entry of map.walk()) entry.value = finish(entry.value);
    return map;
  },
];

/**
 * @java #groupingBy(Function) #groupingBy(Function,Collector)
 * @type {(keyOf: Lambda, inner?: Collector) => Collector}
 */
export const collectGroups = (keyOf, inner = collectToList()) =>
  collectGroupsInto(keyOf, () => new JHashMap(), inner);

/**
 * @java #partitioningBy(Predicate) #partitioningBy(Predicate,Collector)
 * @type {(test: Lambda, inner?: Collector) => Collector}
 */
export const collectPartitions = (test, [create, gather, finish] = collectToList()) => [
  () => [create(), create()],
  (halves, item) => gather(halves[+test(item)], item),
  ([no, yes]) => {
    const map = new JTableMap();
    map.addEntry(false, finish(no));
    map.addEntry(true, finish(yes));
    return freeze(map);
  },
];

/**
 * @java #joining() #joining(CharSequence) #joining(CharSequence,CharSequence,CharSequence)
 * @type {(delimiter?: Chars, prefix?: Chars, suffix?: Chars) => Collector}
 */
export const collectJoined = (delimiter = "", prefix = "", suffix = "") =>
  arrayCollector((parts) => `${prefix}${parts.join(`${delimiter}`)}${suffix}`, stringOf);

/** @java #mapping(Function,Collector) @type {(change: Lambda, inner: Collector) => Collector} */
export const collectMapped = (change, [create, gather, finish]) => [
  create,
  (container, item) => gather(container, change(item)),
  finish,
];

/** @java #filtering(Predicate,Collector) @type {(test: Lambda, inner: Collector) => Collector} */
export const collectFiltered = (test, [create, gather, finish]) => [
  create,
  (container, item) => test(item) && gather(container, item),
  finish,
];

/**
 * @java #flatMapping(Function,Collector)
 * @type {(expand: Lambda, inner: Collector) => Collector}
 */
export const collectFlatMapped = (expand, [create, gather, finish]) => [
  create,
  (container, item) => streamForEach(expand(item) ?? streamOf(), (part) => gather(container, part)),
  finish,
];

/**
 * @java #collectingAndThen(Collector,Function)
 * @type {(inner: Collector, after: Lambda) => Collector}
 */
export const collectAndThen = ([create, gather, finish], after) => [
  create,
  gather,
  (container) => after(finish(container)),
];

/**
 * @java #teeing(Collector,Collector,BiFunction)
 * @type {(left: Collector, right: Collector, join: Lambda) => Collector}
 */
export const collectBoth = ([createA, gatherA, finishA], [createB, gatherB, finishB], join) => [
  () => [createA(), createB()],
  ([a, b], item) => {
    gatherA(a, item);
    gatherB(b, item);
  },
  ([a, b]) => join(finishA(a), finishB(b)),
];

/** @java #counting() @type {() => Collector} */
export const collectCount = () => arrayCollector((items) => BigInt(items.length));

/**
 * Runs a stream's terminal operation on the items' keys.
 * @type {(key: Lambda, end: (keys: JStream) => any) => Collector}
 */
const streamCollector = (key, end) => arrayCollector((keys) => end(new JStream(keys)), key);

/**
 * @java #reducing(Object,Function,BinaryOperator)
 * @type {(start: any, key: Lambda, join: Lambda) => Collector}
 */
export const collectFoldedKeys = (start, key, join) =>
  streamCollector(key, (keys) => streamFold(keys, start, join));

/** @java #reducing(Object,BinaryOperator) @type {(start: any, join: Lambda) => Collector} */
export const collectFolded = (start, join) => collectFoldedKeys(start, unchanged, join);

/** @java #reducing(BinaryOperator) @type {(join: Lambda) => Collector} */
export const collectReduced = (join) =>
  arrayCollector((items) =>
    optionalOfNullable(items.length ? items.reduce((a, b) => join(a, b)) : null),
  );

/** @java #minBy(Comparator) @type {(order: Order) => Collector} */
export const collectMin = (order) => collectReduced(lesserBy(order));

/** @java #maxBy(Comparator) @type {(order: Order) => Collector} */
export const collectMax = (order) => collectReduced(greaterBy(order));

/** @java #summingInt(ToIntFunction) @type {(key: Lambda) => Collector} */
export const collectIntSum = (key) => streamCollector(key, intStreamSum);

/** @java #summingLong(ToLongFunction) @type {(key: Lambda) => Collector} */
export const collectLongSum = (key) => streamCollector(key, longStreamSum);

/** @java #summingDouble(ToDoubleFunction) @type {(key: Lambda) => Collector} */
export const collectDoubleSum = (key) =>
  streamCollector(key, (keys) => new JDouble(doubleStreamSum(keys)));

/**
 * @java #averagingInt(ToIntFunction) #averagingLong(ToLongFunction)
 * @type {(key: Lambda) => Collector}
 */
export const collectWholeAverage = (key) =>
  streamCollector(key, (keys) => new JDouble(intStreamAverage(keys).value ?? 0));

/** @java #averagingDouble(ToDoubleFunction) @type {(key: Lambda) => Collector} */
export const collectDoubleAverage = (key) =>
  streamCollector(key, (keys) => new JDouble(doubleStreamAverage(keys).value ?? 0));

/** @java #summarizingInt(ToIntFunction) @type {(key: Lambda) => Collector} */
export const collectIntStatistics = (key) => streamCollector(key, intStreamStatistics);

/** @java #summarizingLong(ToLongFunction) @type {(key: Lambda) => Collector} */
export const collectLongStatistics = (key) => streamCollector(key, longStreamStatistics);

/** @java #summarizingDouble(ToDoubleFunction) @type {(key: Lambda) => Collector} */
export const collectDoubleStatistics = (key) => streamCollector(key, doubleStreamStatistics);
