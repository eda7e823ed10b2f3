import { JNoSuchElementException } from "../lang/exceptions.js";
import { JArrayDeque } from "./ArrayDeque.js";
import { writable } from "./Collection.js";
import { JIterator } from "./Iterator.js";
import { JLinkedList } from "./LinkedList.js";
import { listLastIndexOf } from "./List.js";
import { JListIterator, listIteratorHasPrevious, listIteratorPrevious } from "./ListIterator.js";
import { JPriorityQueue } from "./PriorityQueue.js";
import { JConcurrentLinkedQueue } from "./concurrent/ConcurrentLinkedQueue.js";
/** @import { JSequence } from "./Sequence.js" */

// Queues and deques are sequences whose head is at index 0. Java 21 gave lists the same ends.

/** @java java.util.Deque @type {(value: any) => boolean} */
export const isDeque = (value) => value instanceof JArrayDeque || value instanceof JLinkedList;

/** @java java.util.Queue @type {(value: any) => boolean} */
export const isQueue = (value) =>
  isDeque(value) || value instanceof JPriorityQueue || value instanceof JConcurrentLinkedQueue;

/** @type {(deque: JSequence) => JSequence} */
function occupied(deque) {
  if (!deque.size()) throw new JNoSuchElementException();
  return deque;
}

/**
 * @java #addFirst(Object) #offerFirst(Object) #push(Object) java.util.List#addFirst(Object)
 * @type {(deque: JSequence, value: any) => boolean}
 */
export function dequeAddFirst(deque, value) {
  writable(deque).replaceRange(0, 0, [value]);
  return true;
}

/**
 * @java #addLast(Object) #offerLast(Object) java.util.List#addLast(Object)
 * @type {(deque: JSequence, value: any) => boolean}
 */
export const dequeAddLast = (deque, value) => writable(deque).include(value);

/** @java #peekFirst() java.util.Queue#peek() @type {(deque: JSequence) => any} */
export const dequePeekFirst = (deque) => (deque.size() ? deque.itemAt(0) : null);

/** @java #peekLast() @type {(deque: JSequence) => any} */
export const dequePeekLast = (deque) => (deque.size() ? deque.itemAt(deque.size() - 1) : null);

/** @java #pollFirst() java.util.Queue#poll() @type {(deque: JSequence) => any} */
export function dequePollFirst(deque) {
  const item = dequePeekFirst(deque);
  if (deque.size()) deque.replaceRange(0, 1, []);
  return item;
}

/** @java #pollLast() @type {(deque: JSequence) => any} */
export function dequePollLast(deque) {
  const item = dequePeekLast(deque);
  if (deque.size()) deque.replaceRange(deque.size() - 1, deque.size(), []);
  return item;
}

/**
 * @java #getFirst() java.util.Queue#element() java.util.List#getFirst()
 * @java java.util.Vector#firstElement()
 * @type {(deque: JSequence) => any}
 */
export const dequeGetFirst = (deque) => dequePeekFirst(occupied(deque));

/**
 * @java #getLast() java.util.List#getLast() java.util.Vector#lastElement()
 * @type {(deque: JSequence) => any}
 */
export const dequeGetLast = (deque) => dequePeekLast(occupied(deque));

/**
 * @java #removeFirst() #pop() java.util.Queue#remove() java.util.List#removeFirst()
 * @type {(deque: JSequence) => any}
 */
export const dequeRemoveFirst = (deque) => dequePollFirst(occupied(writable(deque)));

/** @java #removeLast() java.util.List#removeLast() @type {(deque: JSequence) => any} */
export const dequeRemoveLast = (deque) => dequePollLast(occupied(writable(deque)));

/** @java #removeLastOccurrence(Object) @type {(deque: JSequence, value: any) => boolean} */
export function dequeRemoveLastOccurrence(deque, value) {
  const index = listLastIndexOf(deque, value);
  if (index >= 0) deque.replaceRange(index, index + 1, []);
  return index >= 0;
}

/** @java #descendingIterator() @type {(deque: JSequence) => JIterator} */
export function dequeDescendingIterator(deque) {
  const forward = new JListIterator(deque, deque.size());
  return new JIterator(
    () => listIteratorHasPrevious(forward),
    () => listIteratorPrevious(forward),
    () => forward.removeCurrent(),
  );
}
