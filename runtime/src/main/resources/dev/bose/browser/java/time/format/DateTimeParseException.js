import { JDateTimeParseException } from "../../lang/exceptions.js";
/** @import { Chars } from "../../lang/String.js" */
/** @import { JThrowable } from "../../lang/Throwable.js" */

/** @typedef {JThrowable & { parsedText: string, errorIndex: number }} ParseFailure */

/**
 * @java #<init>(String,CharSequence,int) #<init>(String,CharSequence,int,Throwable)
 * @type {(message: string | null, text: Chars, index?: number, cause?: JThrowable | null) => ParseFailure}
 */
export const parseFailure = (message, text, index = 0, cause = null) =>
  Object.assign(new JDateTimeParseException(message, cause), {
    parsedText: text.toString(),
    errorIndex: index,
  });

/** @java #getErrorIndex() @type {(failure: ParseFailure) => number} */
export const parseErrorIndex = (failure) => failure.errorIndex;

/** @java #getParsedString() @type {(failure: ParseFailure) => string} */
export const parseFailureText = (failure) => failure.parsedText;
