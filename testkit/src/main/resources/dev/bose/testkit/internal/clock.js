import { reportError } from "./host.js";

/** @typedef {{due: number, task: Function, period?: number}} Timer */

/** @type {Map<number, Timer>} */
const timers = new Map();
let lastId = 0;
let now = 0;

/** Timers due up to this time may run. Only a test moves it. */
let horizon = 0;

/** Whether timers that are set before the next task are due at once. */
let hurried = false;

export const performance = { now: () => now };

const loadedAt = Date.now();

/** The page's `Date`, which keeps the same time as its timers. */
export class PageDate extends Date {
  /** @param {any[]} parts */
  constructor(...parts) {
    super(.../** @type {[number]} */ (parts.length ? parts : [PageDate.now()]));
  }

  static now() {
    return loadedAt + now;
  }
}

export function hurry() {
  hurried = true;
}

/** @type {(task: Function, millis?: number) => number} */
export function setTimeout(task, millis) {
  timers.set(++lastId, { due: now + (hurried ? 0 : Math.max(0, Number(millis ?? 0))), task });
  return lastId;
}

/** @type {(task: Function, millis?: number) => number} */
export function setInterval(task, millis) {
  const period = Math.max(1, Number(millis ?? 0));
  timers.set(++lastId, { due: now + period, task, period });
  return lastId;
}

/** @param {number} id */
export function clearTimer(id) {
  timers.delete(id);
}

/** @param {number} millis */
export function advance(millis) {
  horizon += millis;
}

/** @returns {boolean} Whether there was a timer to run. */
export function runTimer() {
  hurried = false;
  const [next] = [...timers].filter(([, timer]) => timer.due <= horizon).sort((a, b) => a[1].due - b[1].due);
  now = next ? next[1].due : horizon;
  if (!next) return false;
  const [id, timer] = next;
  if (timer.period) timer.due += timer.period;
  else timers.delete(id);
  try {
    timer.task();
  } catch (error) {
    reportError(error);
  }
  return true;
}
