import { Signal } from "../core/signal.js";
import { JBox } from "../java/lang/Number.js";
import { JRecord } from "../java/lang-support/Record.js";
import { equalsOf } from "../java/lang/Object.js";

/**
 * Whether `next` can stand for `previous` with nobody told. Being equal is not enough: a mutable
 * object that both hold may have been changed in place, which `equals` cannot show.
 * @type {(previous: any, next: any) => boolean}
 */
export function isUnchanged(previous, next) {
  return equalsOf(previous, next) && !holdsMutable(next, previous === next);
}

/** @type {(value: any, shared: boolean) => boolean} */
function holdsMutable(value, shared) {
  if (typeof value !== "object" || !value || value instanceof Signal) return false;
  if (value instanceof JBox || value.ordinal >= 0) return false;
  /** @type {any[] | undefined} */
  let parts;
  if (value instanceof JRecord) parts = Object.values(value);
  else if (!shared) parts = value[Symbol.iterator] ? [...value] : [];
  return !parts || parts.some((part) => holdsMutable(part, true));
}
