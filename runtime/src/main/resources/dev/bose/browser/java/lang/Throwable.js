import { nonNull } from "./Object.js";
import { JIllegalArgumentException, JIllegalStateException } from "./exceptions.js";

/**
 * Subclasses, the app's included, override `className`.
 * @java java.lang.Throwable #<init>() #<init>(String) #<init>(String,Throwable) #<init>(Throwable)
 */
export class JThrowable extends Error {
  /** @param {string | JThrowable | null} [message] @param {JThrowable | null} [cause] */
  constructor(message = null, cause = null) {
    super(`${message ?? ""}`);
    /** Java's message, which unlike JavaScript's may be null. */
    this.detail = message === null ? null : this.message;
    /** @type {JThrowable | null} */
    this.cause = message instanceof JThrowable ? message : cause;
    /** @type {JThrowable[]} */
    this.suppressed = [];
  }

  /** @returns {string} */
  className() {
    return "java.lang.Throwable";
  }

  /** @java #getMessage() */
  getMessage() {
    return this.detail;
  }

  /** @java #getLocalizedMessage() */
  getLocalizedMessage() {
    return this.getMessage();
  }

  /** @java #getCause() */
  getCause() {
    return this.cause;
  }

  /** @java #initCause(Throwable) @param {JThrowable | null} cause */
  initCause(cause) {
    if (this.cause || this.causeGiven) {
      throw new JIllegalStateException(`Can't overwrite cause with ${cause ?? "a null"}`, this);
    }
    if (cause === this) throw new JIllegalArgumentException("Self-causation not permitted", this);
    this.causeGiven = true;
    this.cause = cause;
    return this;
  }

  /** @java #addSuppressed(Throwable) @param {JThrowable} other */
  addSuppressed(other) {
    if (other === this) throw new JIllegalArgumentException("Self-suppression not permitted", this);
    this.suppressed.push(nonNull(other));
  }

  /** @java #getSuppressed() */
  getSuppressed() {
    return [...this.suppressed];
  }

  /** @java #printStackTrace() */
  printStackTrace() {
    console.error(this.toString(), this);
  }

  /** @java java.lang.Object#toString() */
  toString() {
    const message = this.getLocalizedMessage();
    return this.className() + (message === null ? "" : ": " + message);
  }
}
