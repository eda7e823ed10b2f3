import { JIllegalStateException } from "../../lang/exceptions.js";
import { streamOfArray } from "./Stream.js";
/** @import { Lambda } from "../function/functions.js" */
/** @import { JStream } from "./Stream.js" */

// A builder is a Consumer, and so a function.

/** @typedef {Lambda & { added: any[] | null }} StreamBuilder */

/**
 * @java java.util.stream.Stream#builder() java.util.stream.IntStream#builder()
 * @java java.util.stream.LongStream#builder() java.util.stream.DoubleStream#builder()
 * @type {() => StreamBuilder}
 */
export function streamBuilder() {
  /** @type {StreamBuilder} */
  const builder = Object.assign((/** @type {any} */ item) => streamBuilderAdd(builder, item), {
    added: [],
  });
  return builder;
}

/** @type {(builder: StreamBuilder) => any[]} */
function unbuiltItems({ added }) {
  if (!added) throw new JIllegalStateException();
  return added;
}

/**
 * @java java.util.stream.Stream.Builder#add(Object) #accept(Object)
 * @java java.util.stream.IntStream.Builder#add(int) #accept(int)
 * @java java.util.stream.LongStream.Builder#add(long) #accept(long)
 * @java java.util.stream.DoubleStream.Builder#add(double) #accept(double)
 * @type {(builder: StreamBuilder, item: any) => StreamBuilder}
 */
export function streamBuilderAdd(builder, item) {
  unbuiltItems(builder).push(item);
  return builder;
}

/**
 * @java java.util.stream.Stream.Builder#build() java.util.stream.IntStream.Builder#build()
 * @java java.util.stream.LongStream.Builder#build() java.util.stream.DoubleStream.Builder#build()
 * @type {(builder: StreamBuilder) => JStream}
 */
export function streamBuild(builder) {
  const items = unbuiltItems(builder);
  builder.added = null;
  return streamOfArray(items);
}
