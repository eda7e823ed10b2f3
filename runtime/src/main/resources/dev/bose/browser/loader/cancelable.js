/**
 * Lets handlers cancel wheel and touch events. The browser starts to scroll without asking unless
 * a listener that may object is there beforehand.
 * @param {string[]} types
 */
export function makeCancelable(types) {
  for (const type of types) addEventListener(type, () => {}, { passive: false });
}
