import { JError, caught } from "../lang/exceptions.js";

/** @java java.lang.ExceptionInInitializerError */
export class JExceptionInInitializerError extends JError {
  className() {
    return "java.lang.ExceptionInInitializerError";
  }
}

/** @java java.lang.NoClassDefFoundError */
export class JNoClassDefFoundError extends JError {
  className() {
    return "java.lang.NoClassDefFoundError";
  }
}

/**
 * The object with a class's static fields. Its first use runs the initialisers, which may come back
 * here and see the fields as they are so far.
 * @type {(fields: {started?: boolean, failed?: boolean}, initialise: (fields: object) => void, name?: string) => object}
 */
export function classStatics(fields, initialise, name = "") {
  if (fields.failed) throw new JNoClassDefFoundError("Could not initialize class " + name);
  if (!fields.started) {
    fields.started = true;
    try {
      initialise(fields);
    } catch (thrown) {
      fields.failed = true;
      const cause = caught(thrown);
      throw cause instanceof JError ? cause : new JExceptionInInitializerError(null, cause);
    }
  }
  return fields;
}
