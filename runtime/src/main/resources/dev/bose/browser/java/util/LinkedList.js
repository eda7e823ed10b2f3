import { JList, badListPosition } from "./List.js";

/** @java java.util.LinkedList #<init>() */
export class JLinkedList extends JList {
  /** @param {number} index */
  badIndex(index) {
    return badListPosition(this, index);
  }

  jdkClassName() {
    return "java.util.LinkedList";
  }
}

/** @java #<init>(Collection) #clone() @type {(items: Iterable<any>) => JLinkedList} */
export const linkedListOf = (items) => new JLinkedList([...items]);
