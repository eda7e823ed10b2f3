import { JIllegalArgumentException } from "../lang/exceptions.js";
import { JList } from "./List.js";

/** @java java.util.ArrayList #<init>() */
export class JArrayList extends JList {}

/** @java #<init>(int) @type {(capacity: number) => JArrayList} */
export function arrayListSized(capacity) {
  if (capacity < 0) throw new JIllegalArgumentException(`Illegal Capacity: ${capacity}`);
  return new JArrayList();
}

/** @java #<init>(Collection) #clone() @type {(items: Iterable<any>) => JArrayList} */
export const arrayListOf = (items) => new JArrayList([...items]);
