import { nonNull } from "../lang/Object.js";
import { JSequence } from "./Sequence.js";

/** @java java.util.ArrayDeque #<init>() */
export class JArrayDeque extends JSequence {
  /** @param {number} from @param {number} to @param {any[]} values */
  replaceRange(from, to, values) {
    super.replaceRange(from, to, values.map(nonNull));
  }

  jdkClassName() {
    return "java.util.ArrayDeque";
  }
}

/** @java #<init>(int) @type {(capacity: number) => JArrayDeque} */
export const arrayDequeSized = () => new JArrayDeque();

/** @java #<init>(Collection) #clone() @type {(items: Iterable<any>) => JArrayDeque} */
export const arrayDequeOf = (items) => new JArrayDeque([...items].map(nonNull));
