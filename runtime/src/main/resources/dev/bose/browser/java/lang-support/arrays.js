import {
  JArrayIndexOutOfBoundsException,
  JNegativeArraySizeException,
} from "../lang/exceptions.js";

/** @type {(array: unknown[], index: number) => number} */
export function checkElement(array, index) {
  const length = array.length;
  if (index >= 0 && index < length) return index;
  throw new JArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${length}`);
}

/** @type {<T>(array: T[], index: number) => T} */
export function loadElement(array, index) {
  return array[checkElement(array, index)];
}

/** @type {<T>(array: T[], index: number, value: T) => T} */
export function storeElement(array, index, value) {
  return (array[checkElement(array, index)] = value);
}

/** Nested arrays of these lengths. @type {(zero: unknown, ...lengths: number[]) => unknown[]} */
export function allocateArray(zero, ...lengths) {
  for (const length of lengths) {
    if (length < 0) throw new JNegativeArraySizeException("" + length);
  }
  const [length, ...inner] = lengths;
  const array = Array(length).fill(zero);
  return inner.length ? array.map(() => allocateArray(zero, ...inner)) : array;
}
