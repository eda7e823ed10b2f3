import { JRuntimeException } from "../java/lang/exceptions.js";
import { readOnlyMapFromState } from "./collections.js";

/** @java dev.bose.ActionException #<init>(String) */
export class JActionException extends JRuntimeException {
  /** @param {string} message */
  constructor(message) {
    super(message);
    /** The message for each faulty field. @type {Record<string, string>} */
    this.faults = {};
  }

  className() {
    return "dev.bose.ActionException";
  }
}

/** @java dev.bose.ActionException#field(String,String) @type {(field: string, message: string) => JActionException} */
export function fieldFailure(field, message) {
  return Object.assign(new JActionException(message), { faults: { [field]: message } });
}

/** @java dev.bose.ActionException#fields() @param {JActionException} failure */
export function failureFields(failure) {
  return readOnlyMapFromState(...Object.entries(failure.faults).flat());
}
