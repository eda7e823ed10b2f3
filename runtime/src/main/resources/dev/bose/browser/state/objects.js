import { JRecord } from "../java/lang-support/Record.js";

/**
 * A record that lacks the components that no code reads. Its fingerprint stands in for them.
 * @type {(record: any, fingerprint: string) => any}
 */
export function partialFromState(record, fingerprint) {
  const { equals } = record;
  // The author's own equals has all the fields that it reads.
  if (equals !== JRecord.prototype.equals) return record;
  return Object.defineProperties(record, {
    fingerprint: { value: fingerprint },
    equals: {
      value: (/** @type {any} */ other) =>
        other?.fingerprint === fingerprint && equals.call(record, other),
    },
  });
}

/**
 * Gives an object of a cycle the fields that lead back to it, which `filling` holds.
 * @type {(shell: any, filling: any) => void}
 */
export function fillFromState(shell, filling) {
  for (const field of Object.keys(filling)) shell[field] ??= filling[field];
}

/**
 * The last value; the others are there to be revived before it.
 * @param {unknown[]} values
 */
export function lastOfState(...values) {
  return values.pop();
}
