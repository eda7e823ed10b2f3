/**
 * The page's one class of a name. Separately built jars each keep the methods that they use, so a
 * later definition adds what the first one lacks. The linker calls this.
 * @type {(known: Function | undefined, fresh: Function) => Function}
 */
export function mergeClass(known, fresh) {
  if (!known) return fresh;
  const members = Object.getOwnPropertyDescriptors;
  Object.defineProperties(known, { ...members(fresh), ...members(known) });
  Object.defineProperties(known.prototype, {
    ...members(fresh.prototype),
    ...members(known.prototype),
  });
  return known;
}
