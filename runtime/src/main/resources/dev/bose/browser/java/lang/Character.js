import { intToHex } from "./Integer.js";
import { JBox } from "./Number.js";
import { stringCodePointAt, stringToChars } from "./String.js";
import { JIllegalArgumentException } from "./exceptions.js";

/** @java java.lang.Character */
export class JCharacter extends JBox {
  className() {
    return "java.lang.Character";
  }

  toString() {
    return String.fromCharCode(this.v);
  }
}

/** @java #valueOf(char) @type {(code: number) => JCharacter} */
export const characterValueOf = (code) => new JCharacter(code);

/** @java #charValue() @type {(box: JCharacter) => number} */
export const characterValue = (box) => box.v;

/** @java #isValidCodePoint(int) @type {(point: number) => boolean} */
export const isCodePoint = (point) => point >= 0 && point <= 0x10ffff;

/** @java #toString(int) @type {(point: number) => string} */
export function stringOfCodePoint(point) {
  if (isCodePoint(point)) return String.fromCodePoint(point);
  throw new JIllegalArgumentException(
    `Not a valid Unicode code point: 0x${intToHex(point).toUpperCase()}`,
  );
}

/** @java #toChars(int) @type {(point: number) => number[]} */
export const characterToChars = (point) => stringToChars(stringOfCodePoint(point));

/** @java #charCount(int) @type {(point: number) => number} */
export const characterCount = (point) => (point > 0xffff ? 2 : 1);

/** @java #isHighSurrogate(char) @type {(code: number) => boolean} */
export const isHighSurrogate = (code) => code >> 10 === 0x36;

/** @java #isLowSurrogate(char) @type {(code: number) => boolean} */
export const isLowSurrogate = (code) => code >> 10 === 0x37;

/** @java #isSurrogate(char) @type {(code: number) => boolean} */
export const isSurrogate = (code) => code >> 11 === 0x1b;

/** @type {(kind: RegExp, point: number) => boolean} */
export const characterIs = (kind, point) =>
  isCodePoint(point) && kind.test(String.fromCodePoint(point));

/** @java #isWhitespace(char) #isWhitespace(int) @type {(point: number) => boolean} */
export const characterIsWhitespace = (point) =>
  (point >= 28 && point <= 31) || characterIs(/[^\S\xa0\u2007\u202f\ufeff]/, point);

/** @java #isDigit(char) #isDigit(int) @type {(point: number) => boolean} */
export const characterIsDigit = (point) => characterIs(/\p{Nd}/u, point);

/** @java #isLetter(char) #isLetter(int) @type {(point: number) => boolean} */
export const characterIsLetter = (point) => characterIs(/\p{L}/u, point);

/** @java #isLetterOrDigit(char) #isLetterOrDigit(int) @type {(point: number) => boolean} */
export const characterIsLetterOrDigit = (point) => characterIs(/[\p{L}\p{Nd}]/u, point);

/** @java #isAlphabetic(int) @type {(point: number) => boolean} */
export const characterIsAlphabetic = (point) => characterIs(/\p{Alphabetic}/u, point);

/** @java #isUpperCase(char) #isUpperCase(int) @type {(point: number) => boolean} */
export const characterIsUpperCase = (point) => characterIs(/\p{Uppercase}/u, point);

/** @java #isLowerCase(char) #isLowerCase(int) @type {(point: number) => boolean} */
export const characterIsLowerCase = (point) => characterIs(/\p{Lowercase}/u, point);

/** @java #isSpaceChar(char) #isSpaceChar(int) @type {(point: number) => boolean} */
export const characterIsSpaceChar = (point) => characterIs(/\p{Z}/u, point);

/** @java #isISOControl(char) #isISOControl(int) @type {(point: number) => boolean} */
export const characterIsISOControl = (point) => characterIs(/\p{Cc}/u, point);

/**
 * @java #isJavaIdentifierStart(char) #isJavaIdentifierStart(int)
 * @type {(point: number) => boolean}
 */
export const characterIsJavaIdentifierStart = (point) =>
  characterIs(/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u, point);

/** @java #toUpperCase(char) #toUpperCase(int) @type {(point: number) => number} */
export function characterUpper(point) {
  if (!isCodePoint(point)) return point;
  const upper = [...String.fromCodePoint(point).toUpperCase()];
  if (upper.length === 1) return stringCodePointAt(upper[0], 0);
  // Where a string grows, a character stays, except for Greek letters with an iota below.
  if (point >= 0x1f80 && point < 0x1fb0) return point | 8;
  return [0x1fb3, 0x1fc3, 0x1ff3].includes(point) ? point + 9 : point;
}

/** @java #toLowerCase(char) #toLowerCase(int) @type {(point: number) => number} */
export const characterLower = (point) =>
  isCodePoint(point) ? stringCodePointAt(String.fromCodePoint(point).toLowerCase(), 0) : point;

/** @java #digit(char,int) #digit(int,int) @type {(point: number, radix: number) => number} */
export function characterDigit(point, radix) {
  // Full-width letters and digits mirror ASCII.
  const plain = point > 0xff00 && point < 0xff5f ? point - 0xfee0 : point;
  let value = plain > 0 && plain < 128 ? parseInt(String.fromCharCode(plain), 36) : NaN;
  if (plain >= 128 && characterIsDigit(plain)) {
    // Every script's digits run from zero to nine, though several runs may adjoin.
    value = 0;
    while (characterIsDigit(plain - value - 1)) value++;
    value %= 10;
  }
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

/** @java #getNumericValue(char) #getNumericValue(int) @type {(point: number) => number} */
export function characterNumericValue(point) {
  const digit = characterDigit(point, 36);
  if (digit >= 0 || !characterIs(/\p{N}/u, point)) return digit;
  if (point >= 0x2160 && point < 0x2180)
    return [50, 100, 500, 1000][(point & 15) - 12] ?? (point & 15) + 1;
  // Superscripts and circled numbers decompose into digits; a fraction has no whole value.
  const whole = /^\(?(\d+)[.)]?$/.exec(String.fromCodePoint(point).normalize("NFKC"));
  return whole ? +whole[1] : -2;
}

/** @java #forDigit(int,int) @type {(digit: number, radix: number) => number} */
export const characterForDigit = (digit, radix) =>
  digit >= 0 && digit < radix && radix >= 2 && radix <= 36 ? digit.toString(36).charCodeAt(0) : 0;

/**
 * @java #isJavaIdentifierPart(char) #isJavaIdentifierPart(int)
 * @type {(point: number) => boolean}
 */
export const characterIsJavaIdentifierPart = (point) =>
  characterIs(/[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mc}\p{Mn}\p{Cf}\p{Cc}]/u, point) &&
  !characterIsWhitespace(point);

/** @java #isIdeographic(int) @type {(point: number) => boolean} */
export const characterIsIdeographic = (point) => characterIs(/\p{Ideographic}/u, point);

/** @java #isTitleCase(char) #isTitleCase(int) @type {(point: number) => boolean} */
export const characterIsTitleCase = (point) => characterIs(/\p{Lt}/u, point);

/** @java #toTitleCase(char) #toTitleCase(int) @type {(point: number) => number} */
export function characterTitle(point) {
  // Four digraphs have a title form between their upper and lower ones, and Georgian has none.
  const digraph = [0x1c5, 0x1c8, 0x1cb, 0x1f2].find((title) => Math.abs(title - point) < 2);
  return digraph ?? (point >= 0x10d0 && point <= 0x10ff ? point : characterUpper(point));
}

/** Unicode's categories, by the numbers that Java gives them. Number 17 is not used. */
const CHARACTER_CATEGORIES =
  "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf Cf Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

/** @java #getType(char) #getType(int) @type {(point: number) => number} */
export const characterType = (point) =>
  isCodePoint(point)
    ? CHARACTER_CATEGORIES.split(" ").findIndex((name) =>
        characterIs(new RegExp(`\\p{${name}}`, "u"), point),
      )
    : 0;
