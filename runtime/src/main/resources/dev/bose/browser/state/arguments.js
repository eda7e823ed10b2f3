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
