/** `Host.java`. */
export const host = /** @type {any} */ (globalThis).boseHost;

/** The page's global object. */
export const view = /** @type {any} */ (globalThis);

/**
 * Fails the test even if the page catches the error.
 * @param {string} what
 * @returns {never}
 */
export function unsupported(what) {
  const message = `The test kit cannot emulate ${what}. Test this in a real browser.`;
  host.report(message);
  throw new Error(message);
}

/** @param {any} error */
export function reportError(error) {
  host.report("Uncaught in the page: " + error + (error?.stack ? "\n" + error.stack : ""));
}
