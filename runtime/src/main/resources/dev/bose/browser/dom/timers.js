import { currentOwner, keepingOwner, runAs } from "./owner.js";

// A `Browser.Timer` is the function that stops it.

/**
 * @type {(start: (tick: () => void, millis: number) => any, clear: (id: any) => void,
 *   task: () => unknown, millis: number, repeats?: boolean) => () => void}
 */
function startTimer(start, clear, task, millis, repeats) {
  const owner = currentOwner();
  const id = start(() => {
    if (!repeats) cancel();
    runAs(owner, task);
  }, millis);
  const cancel = () => {
    clear(id);
    owner.cleanups.delete(cancel);
  };
  if (owner.ended) cancel();
  else owner.cleanups.add(cancel);
  return cancel;
}

/**
 * @java dev.bose.Browser#setTimeout(Runnable,int)
 * @type {(task: () => unknown, millis: number) => () => void}
 */
export function browserTimeout(task, millis) {
  return startTimer(setTimeout, clearTimeout, task, millis);
}

/**
 * @java dev.bose.Browser#setInterval(Runnable,int)
 * @type {(task: () => unknown, millis: number) => () => void}
 */
export function browserInterval(task, millis) {
  return startTimer(setInterval, clearInterval, task, millis, true);
}

/** @java dev.bose.Browser#requestAnimationFrame(Runnable) @param {() => unknown} task */
export function browserFrame(task) {
  return startTimer(requestAnimationFrame, cancelAnimationFrame, task, 0);
}

/** @java dev.bose.Browser.Timer#cancel() @param {() => void} timer */
export function cancelTimer(timer) {
  timer();
}

/** @java dev.bose.Browser#sleep(int) @await @param {number} millis */
export function browserSleep(millis) {
  return keepingOwner(new Promise((resolve) => setTimeout(resolve, millis)));
}

/** @java dev.bose.Browser#now() */
export function browserNow() {
  return performance.now();
}
