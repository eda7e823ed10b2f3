import { equalsOf, hashOf } from "../java/lang/Object.js";
import { JActionException } from "./failure.js";

/** @java dev.bose.Result */
export class JResult {}

/** @java dev.bose.Result.Ok #<init>(Object) */
export class JOk extends JResult {
  /** @param {any} answer */
  constructor(answer) {
    super();
    this.answer = answer;
  }

  /** @java dev.bose.Result.Ok#value() */
  okValue() {
    return this.answer;
  }

  /** @param {unknown} other */
  equals(other) {
    return other instanceof JOk && equalsOf(this.answer, other.answer);
  }

  hashCode() {
    return hashOf(this.answer);
  }

  toString() {
    return `Ok[value=${this.answer}]`;
  }
}

/** @java dev.bose.Result.Err #<init>(String) */
export class JErr extends JResult {
  /** @param {string} reason */
  constructor(reason) {
    super();
    this.reason = reason;
  }

  /** @java dev.bose.Result.Err#message() */
  errMessage() {
    return this.reason;
  }

  /** @param {unknown} other */
  equals(other) {
    return other instanceof JErr && this.reason === other.reason;
  }

  hashCode() {
    return hashOf(this.reason);
  }

  toString() {
    return `Err[message=${this.reason}]`;
  }
}

/** @typedef {JOk | JErr} Result */

/** @java dev.bose.Result#isOk() @param {Result} result */
export function resultIsOk(result) {
  return result instanceof JOk;
}

/** @java dev.bose.Result#isErr() @param {Result} result */
export function resultIsErr(result) {
  return result instanceof JErr;
}

/** @java dev.bose.Result#map(Function) @type {(result: Result, change: Function) => Result} */
export function resultMap(result, change) {
  return result instanceof JOk ? new JOk(change(result.answer)) : result;
}

/** @java dev.bose.Result#flatMap(Function) @type {(result: Result, next: Function) => Result} */
export function resultFlatMap(result, next) {
  return result instanceof JOk ? next(result.answer) : result;
}

/** @java dev.bose.Result#orElse(Object) @type {(result: Result, other: any) => any} */
export function resultOrElse(result, other) {
  return result instanceof JOk ? result.answer : other;
}

/** @java dev.bose.Result#orElseGet(Supplier) @type {(result: Result, other: Function) => any} */
export function resultOrElseGet(result, other) {
  return result instanceof JOk ? result.answer : other();
}

/** @java dev.bose.Result#orElseThrow() @param {Result} result */
export function resultOrElseThrow(result) {
  if (result instanceof JErr) throw new JActionException(result.reason);
  return result.answer;
}

/** @param {any} answer */
export function okFromState(answer) {
  return new JOk(answer);
}

/** @param {string} reason */
export function errFromState(reason) {
  return new JErr(reason);
}
