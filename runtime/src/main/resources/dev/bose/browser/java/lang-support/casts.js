import { JClassCastException } from "../lang/exceptions.js";
import { nameOfClass } from "./Class.js";

/** @type {<T>(value: T, test: (value: T) => boolean) => T} */
export function checkCast(value, test) {
  if (value === null || value === undefined || test(value)) return value;
  throw new JClassCastException();
}

/** @type {(name: string) => string} */
const moduleOfClass = (name) =>
  /^(\[+L)?java\.|^\[+.$/.test(name)
    ? "module java.base of loader 'bootstrap'"
    : "unnamed module of loader 'app'";

/**
 * As `checkCast`, with the JVM's message.
 * @type {(value: any, test: (value: any) => boolean, to: string) => any}
 */
export function checkNamedCast(value, test, to) {
  if (value === null || value === undefined || test(value)) return value;
  const from = nameOfClass(value.constructor);
  const [first, second] = [from, to].map(moduleOfClass);
  const where =
    first === second
      ? `${from} and ${to} are in ${first}`
      : `${from} is in ${first}; ${to} is in ${second}`;
  throw new JClassCastException(`class ${from} cannot be cast to class ${to} (${where})`);
}
