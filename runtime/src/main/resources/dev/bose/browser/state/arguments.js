import { compareOf } from "../java/lang/Object.js";
import { stringCompareIgnoringCase } from "../java/lang/String.js";
import { JIllegalArgumentException } from "../java/lang/exceptions.js";
import { localeTag } from "../java/util/Locale.js";
import { spareGaussians } from "../java/util/Random.js";

// The compiler puts an action's encoder together from these. The forms are those that the server's
// Decoder reads: a scalar is its text, and everything else is a list.

/** @typedef {(value: any) => unknown} Encoder */

/** @type {Encoder} */
export const encodeText = (value) => (value === null ? null : "" + value);

/** An unboxed double or float. @type {Encoder} */
export const encodeFraction = (value) => (Object.is(value, -0) ? "-0" : "" + value);

/** An unboxed char. @type {Encoder} */
export const encodeChar = (value) => String.fromCharCode(value);

/** @type {Encoder} */
export const encodeEnum = (constant) => constant && constant.name;

/** @type {(encode: Encoder) => Encoder} */
export const encodeEach = (encode) => (items) => items && Array.from(items, (item) => encode(item));

/** @type {(encodeKey: Encoder, encodeValue: Encoder) => Encoder} */
export const encodeEntry = (encodeKey, encodeValue) => (entry) =>
  entry && [encodeKey(entry.key), encodeValue(entry.value)];

/** @type {(encodeKey: Encoder, encodeValue: Encoder) => Encoder} */
export const encodeMap = (encodeKey, encodeValue) => (map) =>
  map && [...map.walk()].flatMap(encodeEntry(encodeKey, encodeValue));

/** @type {(encode: Encoder) => Encoder} */
export const encodeOptional = (encode) => (optional) =>
  optional && (optional.value === null ? [] : [encode(optional.value)]);

/** @type {Encoder} */
export const encodeLocale = (locale) => locale && localeTag(locale);

/** @type {Encoder} */
export const encodePattern = (pattern) => pattern && `${pattern.source}\0${pattern.flags ?? 0}`;

/** @type {Encoder} */
export const encodeRandom = (random) =>
  random && `${BigInt.asUintN(48, random.seed)} ${spareGaussians.get(random)?.value ?? ""}`;

/**
 * A sorted collection or map starts with the name of its order.
 * @type {(encode: (value: any) => any) => Encoder}
 */
export const encodeSorted = (encode) => (sorted) => {
  if (!sorted) return null;
  const store = sorted.tree ?? sorted;
  let order = store.order;
  let reversed = !!store.descending;
  for (; order.inverse; order = order.inverse) reversed = !reversed;
  if (order === compareOf) return [reversed ? "REVERSED" : "NATURAL", ...encode(sorted)];
  if (order === stringCompareIgnoringCase && !reversed) return ["CASELESS", ...encode(sorted)];
  throw new JIllegalArgumentException(
    "A collection with a comparator of its own cannot be passed to an action. Pass a list.",
  );
};
