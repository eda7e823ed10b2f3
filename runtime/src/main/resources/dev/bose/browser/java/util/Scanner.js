import { stepThrough } from "../lang-support/objects.js";
import { booleanParse } from "../lang/Boolean.js";
import { doubleParse } from "../lang/Double.js";
import { parseSigned } from "../lang/Integer.js";
import { mathCopySign } from "../lang/Math.js";
import { nonNull } from "../lang/Object.js";
import {
  JIllegalStateException,
  JInputMismatchException,
  JNoSuchElementException,
  caught,
} from "../lang/exceptions.js";
import { decimalParse } from "../math/BigDecimal.js";
import { unchanged } from "./function/functions.js";
import { regexFind } from "./regex/Pattern.js";
import { JStream } from "./stream/Stream.js";
/** @import { JBigDecimal } from "../math/BigDecimal.js" */

/**
 * Reads a string; there are no streams or files here.
 * @java java.util.Scanner #<init>(String)
 */
export class JScanner {
  constructor(text = "") {
    /** Null once it is closed. @type {string | null} */
    this.text = nonNull(text);
    this.position = 0;
    // eslint-disable-next-line no-control-regex -- Java counts four separator codes as white space.
    this.delimiter = /(?:[^\S\xa0\u2007\u202f\ufeff]|[\x1c-\x1f])+/g;
  }

  hasNext() {
    return scannerPeek(this).token !== null;
  }

  next() {
    return scannerRead(this, unchanged);
  }

  /** @java #close() */
  close() {
    this.text = null;
  }
}

/** @type {(scanner: JScanner) => string} */
function scannerText({ text }) {
  if (text === null) throw new JIllegalStateException("Scanner closed");
  return text;
}

/**
 * The next token and where it starts.
 * @type {(scanner: JScanner) => { start: number, token: string | null }}
 */
function scannerPeek(scanner) {
  const text = scannerText(scanner);
  const find = (/** @type {number} */ from) => regexFind(scanner.delimiter, text, from);
  const leading = find(scanner.position);
  const start = scanner.position + (leading?.index === scanner.position ? leading[0].length : 0);
  let after = find(start);
  if (after?.index === start && !after[0]) after = find(start + 1);
  return { start, token: start < text.length ? text.slice(start, after?.index) : null };
}

/**
 * Takes the next token, unless `parse` gives null for it or throws.
 * @type {(scanner: JScanner, parse: (token: string) => any) => any}
 */
function scannerRead(scanner, parse) {
  const { start, token } = scannerPeek(scanner);
  scanner.position = start;
  if (token === null) throw new JNoSuchElementException();
  let value;
  try {
    value = parse(token);
  } catch (problem) {
    throw new JInputMismatchException(caught(problem).getMessage());
  }
  if (value === null) throw new JInputMismatchException();
  scanner.position += token.length;
  return value;
}

/** @type {(scanner: JScanner, parse: (token: string) => any) => boolean} */
function scannerHas(scanner, parse) {
  const { token } = scannerPeek(scanner);
  try {
    return token !== null && parse(token) !== null;
  } catch {
    return false;
  }
}

/** A number may have commas between its thousands. @type {(token: string) => string} */
const ungrouped = (token) =>
  token.replace(/^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?![\d,])/, (whole) => whole.replaceAll(",", ""));

/** @type {(token: string, bits: number) => bigint | null} */
const scanWhole = (token, bits) =>
  /^[+-]?\p{Nd}+$/u.test(ungrouped(token)) ? parseSigned(ungrouped(token), 10, bits) : null;

/** @type {(token: string) => JBigDecimal | null} */
const scanDecimal = (token) =>
  /^[+-]?(?:\p{Nd}+\.?\p{Nd}*|\.\p{Nd}+)(?:e[+-]?\d+)?$/iu.test(ungrouped(token))
    ? decimalParse(ungrouped(token))
    : null;

/** @type {(token: string) => number | null} */
function scanDouble(token) {
  const text = token.replace(/^([+-]?)\u221e$/, "$1Infinity");
  if (/^[+-]?(?:NaN|Infinity|0[xX][\da-fA-F]*\.[\da-fA-F]+[pP][+-]?\d+)$/.test(text)) {
    return doubleParse(text);
  }
  const decimal = scanDecimal(token);
  return decimal && mathCopySign(+decimal, token[0] === "-" ? -1 : 1);
}

/** @type {(token: string) => boolean | null} */
const scanBoolean = (token) => (/^(?:true|false)$/i.test(token) ? booleanParse(token) : null);

/** @java #nextInt() @type {(scanner: JScanner) => number} */
export const scannerInt = (scanner) =>
  Number(scannerRead(scanner, (token) => scanWhole(token, 32)));

/** @java #hasNextInt() @type {(scanner: JScanner) => boolean} */
export const scannerHasInt = (scanner) => scannerHas(scanner, (token) => scanWhole(token, 32));

/** @java #nextLong() @type {(scanner: JScanner) => bigint} */
export const scannerLong = (scanner) => scannerRead(scanner, (token) => scanWhole(token, 64));

/** @java #hasNextLong() @type {(scanner: JScanner) => boolean} */
export const scannerHasLong = (scanner) => scannerHas(scanner, (token) => scanWhole(token, 64));

/** @java #nextDouble() @type {(scanner: JScanner) => number} */
export const scannerDouble = (scanner) => scannerRead(scanner, scanDouble);

/** @java #hasNextDouble() @type {(scanner: JScanner) => boolean} */
export const scannerHasDouble = (scanner) => scannerHas(scanner, scanDouble);

/** @java #nextBigDecimal() @type {(scanner: JScanner) => JBigDecimal} */
export const scannerDecimal = (scanner) => scannerRead(scanner, scanDecimal);

/** @java #hasNextBigDecimal() @type {(scanner: JScanner) => boolean} */
export const scannerHasDecimal = (scanner) => scannerHas(scanner, scanDecimal);

/** @java #nextBoolean() @type {(scanner: JScanner) => boolean} */
export const scannerBoolean = (scanner) => scannerRead(scanner, scanBoolean);

/** @java #hasNextBoolean() @type {(scanner: JScanner) => boolean} */
export const scannerHasBoolean = (scanner) => scannerHas(scanner, scanBoolean);

/** @java #hasNextLine() @type {(scanner: JScanner) => boolean} */
export const scannerHasLine = (scanner) => scanner.position < scannerText(scanner).length;

/** @java #nextLine() @type {(scanner: JScanner) => string} */
export function scannerLine(scanner) {
  if (!scannerHasLine(scanner)) throw new JNoSuchElementException("No line found");
  const [taken, line] = nonNull(
    regexFind(/([^]*?)(?:\r\n|[\n\r\x85\u2028\u2029]|$)/y, scannerText(scanner), scanner.position),
  );
  scanner.position += taken.length;
  return line;
}

/**
 * @java #useDelimiter(String)
 * @literal 0 regex
 * @type {(scanner: JScanner, delimiter: RegExp) => JScanner}
 */
export const scannerDelimited = (scanner, delimiter) => Object.assign(scanner, { delimiter });

/** @java #tokens() @type {(scanner: JScanner) => JStream} */
export const scannerTokens = (scanner) => new JStream(stepThrough(scanner));
