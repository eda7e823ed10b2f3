import { JThrowable } from "./Throwable.js";

/**
 * @java java.lang.Exception #<init>() #<init>(String)
 * @java java.lang.Exception#<init>(String,Throwable) #<init>(Throwable)
 */
export class JException extends JThrowable {
  className() {
    return "java.lang.Exception";
  }
}

/**
 * @java java.lang.RuntimeException #<init>() #<init>(String)
 * @java java.lang.RuntimeException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JRuntimeException extends JException {
  className() {
    return "java.lang.RuntimeException";
  }
}

/**
 * @java java.lang.Error #<init>() #<init>(String)
 * @java java.lang.Error#<init>(String,Throwable) #<init>(Throwable)
 */
export class JError extends JThrowable {
  className() {
    return "java.lang.Error";
  }
}

/** @java java.lang.StackOverflowError #<init>() #<init>(String) */
export class JStackOverflowError extends JError {
  className() {
    return "java.lang.StackOverflowError";
  }
}

/** @java java.lang.ArithmeticException #<init>() #<init>(String) */
export class JArithmeticException extends JRuntimeException {
  className() {
    return "java.lang.ArithmeticException";
  }
}

/** @java java.lang.ClassCastException #<init>() #<init>(String) */
export class JClassCastException extends JRuntimeException {
  className() {
    return "java.lang.ClassCastException";
  }
}

/**
 * @java java.lang.IllegalArgumentException #<init>() #<init>(String)
 * @java java.lang.IllegalArgumentException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JIllegalArgumentException extends JRuntimeException {
  className() {
    return "java.lang.IllegalArgumentException";
  }
}

/**
 * @java java.lang.IllegalStateException #<init>() #<init>(String)
 * @java java.lang.IllegalStateException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JIllegalStateException extends JRuntimeException {
  className() {
    return "java.lang.IllegalStateException";
  }
}

/** @java java.lang.IndexOutOfBoundsException #<init>() #<init>(String) */
export class JIndexOutOfBoundsException extends JRuntimeException {
  className() {
    return "java.lang.IndexOutOfBoundsException";
  }
}

/** @java java.lang.ArrayIndexOutOfBoundsException #<init>() #<init>(String) */
export class JArrayIndexOutOfBoundsException extends JIndexOutOfBoundsException {
  className() {
    return "java.lang.ArrayIndexOutOfBoundsException";
  }
}

/** @java java.lang.StringIndexOutOfBoundsException #<init>() #<init>(String) */
export class JStringIndexOutOfBoundsException extends JIndexOutOfBoundsException {
  className() {
    return "java.lang.StringIndexOutOfBoundsException";
  }
}

/** @java java.lang.NegativeArraySizeException #<init>() #<init>(String) */
export class JNegativeArraySizeException extends JRuntimeException {
  className() {
    return "java.lang.NegativeArraySizeException";
  }
}

/** @java java.lang.NullPointerException #<init>() #<init>(String) */
export class JNullPointerException extends JRuntimeException {
  className() {
    return "java.lang.NullPointerException";
  }
}

/** @java java.lang.NumberFormatException #<init>() #<init>(String) */
export class JNumberFormatException extends JIllegalArgumentException {
  className() {
    return "java.lang.NumberFormatException";
  }
}

/**
 * @java java.lang.UnsupportedOperationException #<init>() #<init>(String)
 * @java java.lang.UnsupportedOperationException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JUnsupportedOperationException extends JRuntimeException {
  className() {
    return "java.lang.UnsupportedOperationException";
  }
}

/**
 * @java java.lang.SecurityException #<init>() #<init>(String)
 * @java java.lang.SecurityException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JSecurityException extends JRuntimeException {
  className() {
    return "java.lang.SecurityException";
  }
}

/** @java java.lang.CloneNotSupportedException #<init>() #<init>(String) */
export class JCloneNotSupportedException extends JException {
  className() {
    return "java.lang.CloneNotSupportedException";
  }
}

/** @java java.lang.InterruptedException #<init>() #<init>(String) */
export class JInterruptedException extends JException {
  className() {
    return "java.lang.InterruptedException";
  }
}

/**
 * @java java.io.IOException #<init>() #<init>(String)
 * @java java.io.IOException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JIOException extends JException {
  className() {
    return "java.io.IOException";
  }
}

/**
 * @java java.util.NoSuchElementException #<init>() #<init>(String)
 * @java java.util.NoSuchElementException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JNoSuchElementException extends JRuntimeException {
  className() {
    return "java.util.NoSuchElementException";
  }
}

/**
 * @java java.util.ConcurrentModificationException #<init>() #<init>(String)
 * @java java.util.ConcurrentModificationException#<init>(String,Throwable) #<init>(Throwable)
 */
export class JConcurrentModificationException extends JRuntimeException {
  className() {
    return "java.util.ConcurrentModificationException";
  }
}

/** @java java.util.EmptyStackException #<init>() */
export class JEmptyStackException extends JRuntimeException {
  className() {
    return "java.util.EmptyStackException";
  }
}

/** @java java.util.IllegalFormatException */
export class JIllegalFormatException extends JIllegalArgumentException {
  className() {
    return "java.util.IllegalFormatException";
  }
}

/** @java java.time.DateTimeException #<init>(String) #<init>(String,Throwable) */
export class JDateTimeException extends JRuntimeException {
  className() {
    return "java.time.DateTimeException";
  }
}

/** @java java.time.format.DateTimeParseException */
export class JDateTimeParseException extends JDateTimeException {
  className() {
    return "java.time.format.DateTimeParseException";
  }
}

/** @java java.time.temporal.UnsupportedTemporalTypeException #<init>(String) */
export class JUnsupportedTemporalTypeException extends JDateTimeException {
  className() {
    return "java.time.temporal.UnsupportedTemporalTypeException";
  }
}

/**
 * @java java.lang.AssertionError #<init>() #<init>(Object) #<init>(String,Throwable)
 * @java java.lang.AssertionError#<init>(int) #<init>(long) #<init>(boolean)
 */
export class JAssertionError extends JError {
  /** @param {any} [detail] @param {JThrowable | null} [cause] */
  constructor(detail, cause) {
    const plain = detail === undefined || cause !== undefined || detail instanceof JThrowable;
    super(plain ? detail : `${detail}`, cause);
  }

  className() {
    return "java.lang.AssertionError";
  }
}

/**
 * The Java exception for whatever a `catch` received. Translated code leaves null checks, stack
 * depth and division of longs to the engine, whose errors are mapped here.
 * @type {(thrown: any) => JThrowable}
 */
export function caught(thrown) {
  if (thrown instanceof JThrowable) return thrown;
  if (thrown instanceof TypeError) return new JNullPointerException();
  // Firefox reports a full stack as an InternalError.
  if (thrown instanceof RangeError || thrown?.name === "InternalError") {
    if (/zero/i.test(thrown.message)) return new JArithmeticException("/ by zero");
    if (/stack|recursion/i.test(thrown.message)) return new JStackOverflowError();
  }
  return new JRuntimeException(`${thrown}`);
}

/**
 * @java java.lang.IndexOutOfBoundsException#<init>(int) #<init>(long)
 * @type {(index: number | bigint) => JThrowable}
 */
export const indexOutOfRange = (index) =>
  new JIndexOutOfBoundsException(`Index out of range: ${index}`);

/** @java java.lang.IllegalMonitorStateException #<init>() #<init>(String) */
export class JIllegalMonitorStateException extends JRuntimeException {
  className() {
    return "java.lang.IllegalMonitorStateException";
  }
}

/** @java java.util.InputMismatchException #<init>() #<init>(String) */
export class JInputMismatchException extends JNoSuchElementException {
  className() {
    return "java.util.InputMismatchException";
  }
}

/** @java java.io.UncheckedIOException #<init>(String,IOException) #<init>(IOException) */
export class JUncheckedIOException extends JRuntimeException {
  className() {
    return "java.io.UncheckedIOException";
  }
}

/** @java java.util.concurrent.TimeoutException #<init>() #<init>(String) */
export class JTimeoutException extends JException {
  className() {
    return "java.util.concurrent.TimeoutException";
  }
}

/** @java java.text.ParseException #<init>(String,int) */
export class JParseException extends JException {
  /** @param {string | null} [message] */
  constructor(message, errorOffset = 0) {
    super(message);
    this.errorOffset = errorOffset;
  }

  className() {
    return "java.text.ParseException";
  }
}

/** @java java.text.ParseException#getErrorOffset() @type {(failure: JParseException) => number} */
export const parseErrorOffset = (failure) => failure.errorOffset;

/**
 * The protected constructor, whose result a subclass adopts.
 * @java java.lang.RuntimeException#<init>(String,Throwable,boolean,boolean)
 * @java java.lang.Exception#<init>(String,Throwable,boolean,boolean)
 * @java java.lang.Error#<init>(String,Throwable,boolean,boolean)
 * @type {(message: string | null, cause: JThrowable | null, suppresses: boolean) => JThrowable}
 */
export function configuredThrowable(message, cause, suppresses) {
  const made = new JThrowable(message, cause);
  if (!suppresses) made.addSuppressed = () => {};
  return made;
}
