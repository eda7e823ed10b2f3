import { JIllegalMonitorStateException } from "../../../lang/exceptions.js";

// A page has one thread, so a lock is always free and only counts how often it is held.

/** @typedef {{ holds: number }} Lock */

/**
 * @java java.util.concurrent.locks.ReentrantLock#<init>() #<init>(boolean)
 * @type {() => Lock}
 */
export const lockOf = () => ({ holds: 0 });

/**
 * @java #lock() #tryLock() #tryLock(long,TimeUnit) #lockInterruptibly()
 * @type {(lock: Lock) => boolean}
 */
export const lockTake = (lock) => ++lock.holds > 0;

/** @java #unlock() @type {(lock: Lock) => void} */
export function lockRelease(lock) {
  if (!lock.holds) throw new JIllegalMonitorStateException();
  lock.holds--;
}

/**
 * @java java.util.concurrent.locks.ReentrantLock#isLocked() #isHeldByCurrentThread()
 * @type {(lock: Lock) => boolean}
 */
export const lockIsHeld = (lock) => lock.holds > 0;
