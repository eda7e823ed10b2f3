// Runs in each page under measurement, before the page's own scripts.

/** @returns {Promise<void>} settles in a task of its own, so after the running frame's paint */
function nextTask() {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = () => resolve();
    channel.port2.postMessage(0);
  });
}

/** @type {(selector: string) => HTMLElement} */
function find(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/**
 * Clicks at the start of a frame, so that no waiting for one is counted, and times script, style,
 * layout and paint.
 * @type {(selector: string) => Promise<number>} milliseconds; -1 if that frame changed nothing
 */
async function timeFrame(selector) {
  const target = find(selector);
  const before = find("tbody").innerHTML;
  await new Promise((resolve) => setTimeout(resolve, 50));
  await new Promise(requestAnimationFrame);
  const start = performance.now();
  target.click();
  await nextTask();
  const time = performance.now() - start;
  return find("tbody").innerHTML === before ? -1 : time;
}

/**
 * Clicks a row's button again and again, each time once its count has changed.
 * @type {(row: string, clicks: number) => Promise<number>} microseconds for each
 */
async function timeUpdates(row, clicks) {
  const button = find(row + " button");
  let changed = () => {};
  const observer = new MutationObserver(() => changed());
  observer.observe(find(row), { subtree: true, childList: true, characterData: true });
  const start = performance.now();
  for (let i = 0; i < clicks; i++) {
    await new Promise((resolve) => {
      changed = () => resolve(0);
      button.click();
    });
  }
  observer.disconnect();
  return ((performance.now() - start) * 1000) / clicks;
}

/** What the keyed table shows, in a form that does not depend on markers or empty attributes. */
function tableContent() {
  const rows = [...document.querySelectorAll("tr")];
  return rows.map((row) => row.className + [...row.cells].map((cell) => cell.textContent)).join();
}

Object.assign(self, { timeFrame, timeUpdates, tableContent });
