import { doubleCompare, doubleHash, doubleToString } from "../lang/Double.js";
import { floatToString } from "../lang/Float.js";
import { compareSmall } from "../lang/Number.js";
import {
  compareOf,
  comparePrimitives,
  equalsOf,
  hashOf,
  nonNull,
  stringOf,
} from "../lang/Object.js";
import {
  JArrayIndexOutOfBoundsException,
  JIllegalArgumentException,
  JNegativeArraySizeException,
  JUnsupportedOperationException,
} from "../lang/exceptions.js";
import { nullsFirst } from "./Comparator.js";
import { JList, outOfBounds } from "./List.js";
/** @import { Order } from "./Comparator.js" */

// An array does not know its element type, so each overload that depends on it has a function.

/** The list of `Arrays.asList`, which writes through to the array and cannot change its length. */
export class JFixedList extends JList {
  version() {
    return 0;
  }

  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    if (to > from || values.length) throw new JUnsupportedOperationException();
  }

  /** @param {number} index */
  badIndex(index) {
    return new JArrayIndexOutOfBoundsException(outOfBounds(index, this.size()));
  }
}

/** @java #asList(Object[]) @type {(array: any[]) => JList} */
export const arraysAsList = (array) => new JFixedList(nonNull(array));

/** @type {(array: any[], from: number, to: number) => void} */
export function checkArrayRange(array, from, to) {
  if (from > to) throw new JIllegalArgumentException(`fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > array.length) {
    throw new JArrayIndexOutOfBoundsException(`Array index out of range: ${from < 0 ? from : to}`);
  }
}

/**
 * @java #toString(Object[]) #toString(int[]) #toString(long[]) #toString(short[])
 * @java #toString(byte[]) #toString(boolean[])
 * @type {(array: any[] | null, show?: (item: any) => string) => string}
 */
export const arraysToString = (array, show = stringOf) =>
  array ? `[${array.map((item) => show(item)).join(", ")}]` : "null";

/**
 * The translator adds the second argument, from the array's static type.
 * @java #deepToString(Object[])
 * @type {(array: any[] | null, show: (item: any) => string) => string}
 */
export const arraysDeepToString = (array, show) =>
  arraysToString(array, (item) =>
    item === null || Array.isArray(item) ? arraysDeepToString(item, show) : show(item),
  );

/** @java #toString(char[]) @type {(array: number[] | null) => string} */
export const charsToString = (array) => arraysToString(array, String.fromCharCode);

/** @java #toString(double[]) @type {(array: number[] | null) => string} */
export const doublesToString = (array) => arraysToString(array, doubleToString);

/** @java #toString(float[]) @type {(array: number[] | null) => string} */
export const floatsToString = (array) => arraysToString(array, floatToString);

/**
 * @java #equals(Object[],Object[]) #equals(int[],int[]) #equals(long[],long[])
 * @java #equals(short[],short[]) #equals(byte[],byte[]) #equals(char[],char[])
 * @java #equals(boolean[],boolean[])
 * @type {(a: any[] | null, b: any[] | null, same?: (a: any, b: any) => boolean) => boolean}
 */
export const arraysEqual = (a, b, same = equalsOf) =>
  a === b || (!!a && a.length === b?.length && a.every((item, i) => same(item, b[i])));

/**
 * @java #equals(double[],double[]) #equals(float[],float[])
 * @type {(a: number[], b: number[]) => boolean}
 */
export const doublesEqual = (a, b) => arraysEqual(a, b, Object.is);

/**
 * @java #deepEquals(Object[],Object[]) java.util.Objects#deepEquals(Object,Object)
 * @type {(a: any, b: any) => boolean}
 */
export const deepEquals = (a, b) =>
  Array.isArray(a) && Array.isArray(b)
    ? arraysEqual(a, b, deepEquals)
    : Object.is(a, b) || !!a?.equals?.(b);

/**
 * @java #hashCode(Object[]) #hashCode(int[]) #hashCode(long[]) #hashCode(short[])
 * @java #hashCode(byte[]) #hashCode(char[]) #hashCode(boolean[])
 * @type {(array: any[] | null) => number}
 */
export const arraysHash = (array) =>
  array ? array.reduce((hash, item) => (hash * 31 + hashOf(item)) | 0, 1) : 0;

/** @java #hashCode(double[]) @type {(array: number[] | null) => number} */
export const doublesHash = (array) => arraysHash(array && array.map(doubleHash));

/**
 * @java #fill(Object[],Object) #fill(int[],int) #fill(long[],long) #fill(short[],short)
 * @java #fill(byte[],byte) #fill(char[],char) #fill(boolean[],boolean) #fill(double[],double)
 * @java #fill(float[],float)
 * @type {(array: any[], value: any) => void}
 */
export const arraysFill = (array, value) => void array.fill(value);

/**
 * @java #fill(Object[],int,int,Object) #fill(int[],int,int,int) #fill(long[],int,int,long)
 * @java #fill(char[],int,int,char) #fill(boolean[],int,int,boolean) #fill(double[],int,int,double)
 * @java #fill(byte[],int,int,byte) #fill(short[],int,int,short) #fill(float[],int,int,float)
 * @type {(array: any[], from: number, to: number, value: any) => void}
 */
export function arraysFillRange(array, from, to, value) {
  checkArrayRange(array, from, to);
  array.fill(value, from, to);
}

/**
 * @java #setAll(Object[],IntFunction) #setAll(int[],IntUnaryOperator)
 * @java #setAll(long[],IntToLongFunction) #setAll(double[],IntToDoubleFunction)
 * @type {(array: any[], create: (index: number) => any) => void}
 */
export const arraysSetAll = (array, create) => array.forEach((_, i) => (array[i] = create(i)));

/**
 * @java #sort(Object[]) #sort(Object[],Comparator) #sort(int[]) #sort(long[]) #sort(short[])
 * @java #sort(byte[]) #sort(char[]) #parallelSort(int[]) #parallelSort(long[])
 * @type {(array: any[], order?: Order | null) => void}
 */
export const arraysSort = (array, order) => void array.sort(order ?? compareOf);

/** @java #sort(double[]) #sort(float[]) @type {(array: number[]) => void} */
export const doublesSort = (array) => void array.sort(doubleCompare);

/**
 * @java #sort(Object[],int,int) #sort(Object[],int,int,Comparator) #sort(int[],int,int)
 * @java #sort(long[],int,int) #sort(char[],int,int) #sort(byte[],int,int) #sort(short[],int,int)
 * @type {(array: any[], from: number, to: number, order?: Order | null) => void}
 */
export function arraysSortRange(array, from, to, order) {
  checkArrayRange(array, from, to);
  const sorted = array.slice(from, to).sort(order ?? compareOf);
  sorted.forEach((item, i) => (array[from + i] = item));
}

/**
 * @java #binarySearch(Object[],Object) #binarySearch(Object[],Object,Comparator)
 * @java #binarySearch(int[],int) #binarySearch(long[],long) #binarySearch(char[],char)
 * @java #binarySearch(byte[],byte) #binarySearch(short[],short)
 * @type {(array: any[], key: any, order?: Order | null) => number}
 */
export const arraysSearch = (array, key, order) =>
  bisect(array.length, (i) => (order ?? compareOf)(array[i], key));

/** @java #binarySearch(double[],double) @type {(array: number[], key: number) => number} */
export const doublesSearch = (array, key) => arraysSearch(array, key, doubleCompare);

/**
 * An index where `compareAt` is 0, or the complement of where one belongs.
 * @type {(length: number, compareAt: (index: number) => number) => number}
 */
export function bisect(length, compareAt) {
  let low = 0;
  for (let high = length - 1; low <= high;) {
    const middle = (low + high) >> 1;
    const sign = compareAt(middle);
    if (sign === 0) return middle;
    if (sign < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}

/**
 * @java #binarySearch(int[],int,int,int) #binarySearch(long[],int,int,long)
 * @java #binarySearch(char[],int,int,char) #binarySearch(Object[],int,int,Object)
 * @java #binarySearch(Object[],int,int,Object,Comparator)
 * @type {(array: any[], from: number, to: number, key: any, order?: Order | null) => number}
 */
export function arraysSearchRange(array, from, to, key, order) {
  checkArrayRange(array, from, to);
  const found = bisect(to - from, (i) => (order ?? compareOf)(array[from + i], key));
  return found < 0 ? found - from : found + from;
}

/**
 * @java #sort(double[],int,int) #sort(float[],int,int)
 * @type {(array: number[], from: number, to: number) => void}
 */
export const doublesSortRange = (array, from, to) =>
  arraysSortRange(array, from, to, doubleCompare);

/**
 * @java #equals(int[],int,int,int[],int,int) #equals(char[],int,int,char[],int,int)
 * @java #equals(long[],int,int,long[],int,int) #equals(byte[],int,int,byte[],int,int)
 * @java #equals(Object[],int,int,Object[],int,int)
 * @type {(a: any[], fromA: number, toA: number, b: any[], fromB: number, toB: number) => boolean}
 */
export function arraysEqualRanges(a, fromA, toA, b, fromB, toB) {
  checkArrayRange(a, fromA, toA);
  checkArrayRange(b, fromB, toB);
  return arraysEqual(a.slice(fromA, toA), b.slice(fromB, toB));
}

/**
 * @java #mismatch(int[],int[]) #mismatch(long[],long[]) #mismatch(char[],char[])
 * @java #mismatch(byte[],byte[]) #mismatch(boolean[],boolean[]) #mismatch(Object[],Object[])
 * @type {(a: any[], b: any[]) => number}
 */
export function arraysMismatch(a, b) {
  const common = Math.min(a.length, b.length);
  for (let i = 0; i < common; i++) if (!equalsOf(a[i], b[i])) return i;
  return a.length === b.length ? -1 : common;
}

/**
 * @java #compare(int[],int[]) #compare(long[],long[]) #compare(Object[],Object[],Comparator)
 * @type {(a: any[] | null, b: any[] | null, order?: Order) => number}
 */
export function arraysCompare(a, b, order = comparePrimitives) {
  if (!a || !b) return +!b - +!a;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const sign = a[i] === b[i] ? 0 : order(a[i], b[i]);
    if (sign) return sign;
  }
  return a.length - b.length;
}

/**
 * @java #compare(char[],char[]) #compare(byte[],byte[]) #compare(short[],short[])
 * @type {(a: number[] | null, b: number[] | null) => number}
 */
export const smallsCompare = (a, b) => arraysCompare(a, b, compareSmall);

/**
 * @java #compare(Comparable[],Comparable[])
 * @type {(a: any[] | null, b: any[] | null) => number}
 */
export const comparablesCompare = (a, b) => arraysCompare(a, b, nullsFirst(compareOf));

/**
 * @java #copyOfRange(Object[],int,int)
 * @type {(array: any[], from: number, to: number, padding?: any) => any[]}
 */
export function arraysCopyRange(array, from, to, padding = null) {
  if (from > to) throw new JIllegalArgumentException(`${from} > ${to}`);
  if (from < 0 || from > array.length) throw new JArrayIndexOutOfBoundsException();
  const copy = array.slice(from, to);
  while (copy.length < to - from) copy.push(padding);
  return copy;
}

/**
 * @java #copyOfRange(int[],int,int) #copyOfRange(short[],int,int) #copyOfRange(byte[],int,int)
 * @java #copyOfRange(char[],int,int) #copyOfRange(double[],int,int) #copyOfRange(float[],int,int)
 * @type {(array: number[], from: number, to: number) => number[]}
 */
export const numbersCopyRange = (array, from, to) => arraysCopyRange(array, from, to, 0);

/**
 * @java #copyOfRange(long[],int,int)
 * @type {(array: bigint[], from: number, to: number) => bigint[]}
 */
export const longsCopyRange = (array, from, to) => arraysCopyRange(array, from, to, 0n);

/**
 * @java #copyOfRange(boolean[],int,int)
 * @type {(array: boolean[], from: number, to: number) => boolean[]}
 */
export const booleansCopyRange = (array, from, to) => arraysCopyRange(array, from, to, false);

/** @java #copyOf(Object[],int) @type {(array: any[], length: number, padding?: any) => any[]} */
export function arraysCopy(array, length, padding) {
  if (length < 0) throw new JNegativeArraySizeException(`${length}`);
  return arraysCopyRange(array, 0, length, padding);
}

/**
 * @java #copyOf(int[],int) #copyOf(short[],int) #copyOf(byte[],int) #copyOf(char[],int)
 * @java #copyOf(double[],int) #copyOf(float[],int)
 * @type {(array: number[], length: number) => number[]}
 */
export const numbersCopy = (array, length) => arraysCopy(array, length, 0);

/** @java #copyOf(long[],int) @type {(array: bigint[], length: number) => bigint[]} */
export const longsCopy = (array, length) => arraysCopy(array, length, 0n);

/** @java #copyOf(boolean[],int) @type {(array: boolean[], length: number) => boolean[]} */
export const booleansCopy = (array, length) => arraysCopy(array, length, false);
