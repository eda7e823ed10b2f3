import { JArrayIndexOutOfBoundsException } from "../lang/exceptions.js";
import { arrayListSized } from "./ArrayList.js";
import { JList, listGet, outOfBounds } from "./List.js";

/** @java java.util.Vector #<init>() */
export class JVector extends JList {
  /** @param {number} index */
  badIndex(index) {
    return new JArrayIndexOutOfBoundsException(
      index < 0 ? outOfBounds(index, 10) : `Array index out of range: ${index}`,
    );
  }

  jdkClassName() {
    return "java.util.Vector";
  }
}

/** @java #<init>(int) @type {(capacity: number) => JVector} */
export const vectorSized = (capacity) => vectorOf(arrayListSized(capacity));

/** @java #<init>(Collection) @type {(items: Iterable<any>) => JVector} */
export const vectorOf = (items) => new JVector([...items]);

/** @java #elementAt(int) @type {(vector: JVector, index: number) => any} */
export function vectorElementAt(vector, index) {
  if (index < vector.size()) return listGet(vector, index);
  throw new JArrayIndexOutOfBoundsException(`${index} >= ${vector.size()}`);
}

/** @java #addElement(Object) @type {(vector: JVector, value: any) => void} */
export const vectorAdd = (vector, value) => void vector.include(value);
