// The tests for the subclasses of IllegalFormatException that `formatFailure` makes.

/** @typedef {(value: any) => boolean} FailureTest */

/** @type {(value: any, kind: string) => boolean} */
const isFormatFailure = (value, kind) => value?.className?.() === `java.util.${kind}Exception`;

/** @java java.util.DuplicateFormatFlagsException @type {FailureTest} */
export const isDuplicateFormatFlags = (value) => isFormatFailure(value, "DuplicateFormatFlags");

/** @java java.util.FormatFlagsConversionMismatchException @type {FailureTest} */
export const isFormatFlagsConversionMismatch = (value) =>
  isFormatFailure(value, "FormatFlagsConversionMismatch");

/** @java java.util.IllegalFormatCodePointException @type {FailureTest} */
export const isIllegalFormatCodePoint = (value) => isFormatFailure(value, "IllegalFormatCodePoint");

/** @java java.util.IllegalFormatConversionException @type {FailureTest} */
export const isIllegalFormatConversion = (value) =>
  isFormatFailure(value, "IllegalFormatConversion");

/** @java java.util.IllegalFormatFlagsException @type {FailureTest} */
export const isIllegalFormatFlags = (value) => isFormatFailure(value, "IllegalFormatFlags");

/** @java java.util.IllegalFormatPrecisionException @type {FailureTest} */
export const isIllegalFormatPrecision = (value) => isFormatFailure(value, "IllegalFormatPrecision");

/** @java java.util.IllegalFormatWidthException @type {FailureTest} */
export const isIllegalFormatWidth = (value) => isFormatFailure(value, "IllegalFormatWidth");

/** @java java.util.MissingFormatArgumentException @type {FailureTest} */
export const isMissingFormatArgument = (value) => isFormatFailure(value, "MissingFormatArgument");

/** @java java.util.MissingFormatWidthException @type {FailureTest} */
export const isMissingFormatWidth = (value) => isFormatFailure(value, "MissingFormatWidth");

/** @java java.util.UnknownFormatConversionException @type {FailureTest} */
export const isUnknownFormatConversion = (value) =>
  isFormatFailure(value, "UnknownFormatConversion");
