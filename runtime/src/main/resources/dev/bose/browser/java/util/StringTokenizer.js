import { JNoSuchElementException } from "../lang/exceptions.js";

/**
 * @java java.util.StringTokenizer #<init>(String) #<init>(String,String) #<init>(String,String,boolean)
 */
export class JStringTokenizer {
  /** @param {string} text */
  constructor(text, delimiters = " \t\n\r\f", keepDelimiters = false) {
    const stops = [...delimiters];
    const tokens = [""];
    for (const point of text) {
      if (stops.includes(point)) tokens.push(keepDelimiters ? point : "", "");
      else tokens[tokens.length - 1] += point;
    }
    /** The next is last. */
    this.tokens = tokens.filter(Boolean).reverse();
  }
}

/** @java #countTokens() @type {(tokenizer: JStringTokenizer) => number} */
export const tokensLeft = (tokenizer) => tokenizer.tokens.length;

/** @java #hasMoreTokens() #hasMoreElements() @type {(tokenizer: JStringTokenizer) => boolean} */
export const tokensRemain = (tokenizer) => tokenizer.tokens.length > 0;

/** @java #nextToken() #nextElement() @type {(tokenizer: JStringTokenizer) => string} */
export function tokensNext(tokenizer) {
  const token = tokenizer.tokens.pop();
  if (!token) throw new JNoSuchElementException();
  return token;
}
