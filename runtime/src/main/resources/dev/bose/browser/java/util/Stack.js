import { JEmptyStackException } from "../lang/exceptions.js";
import { dequePollLast } from "./Deque.js";
import { listLastIndexOf } from "./List.js";
import { JVector } from "./Vector.js";

/** @java java.util.Stack #<init>() */
export class JStack extends JVector {
  jdkClassName() {
    return "java.util.Stack";
  }
}

/** @java #push(Object) @type {(stack: JStack, value: any) => any} */
export function stackPush(stack, value) {
  stack.include(value);
  return value;
}

/** @java #peek() @type {(stack: JStack) => any} */
export function stackPeek(stack) {
  if (!stack.size()) throw new JEmptyStackException();
  return stack.itemAt(stack.size() - 1);
}

/** @java #pop() @type {(stack: JStack) => any} */
export function stackPop(stack) {
  stackPeek(stack);
  return dequePollLast(stack);
}

/** @java #search(Object) @type {(stack: JStack, value: any) => number} */
export function stackSearch(stack, value) {
  const index = listLastIndexOf(stack, value);
  return index < 0 ? -1 : stack.size() - index;
}
