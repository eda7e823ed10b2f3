/** `Host.java`. */
export const host = /** @type {any} */ (globalThis).boseHost;

/** The page's global object. */
export const view = /** @type {any} */ (globalThis);

/**
 * Fails the test even if the page catches the error.
 * @param {string} message
 * @returns {never}
 */
export function fail(message) {
  host.report(message);
  throw new Error(message);
}

/**
 * @param {string} what
 * @returns {never}
 */
export function unsupported(what) {
  return fail(`The test kit cannot emulate ${what}. Test this in a real browser.`);
}

/** @param {any} error */
export function reportError(error) {
  const missing = /is not (defined|a function)/.test(error);
  const hint = missing ? "\nThe test kit has only the part of a browser that Bose uses, which may be the cause." : "";
  host.report("Uncaught in the page: " + error + hint + (error?.stack ? "\n" + error.stack : ""));
}
