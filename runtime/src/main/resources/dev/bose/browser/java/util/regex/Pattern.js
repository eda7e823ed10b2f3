import { nonNull } from "../../lang/Object.js";
import { JIllegalArgumentException } from "../../lang/exceptions.js";
import { JStream } from "../stream/Stream.js";
import {
  JMatcher,
  matcherFind,
  matcherMatches,
  matcherReplaceAll,
  matcherReplaceFirst,
} from "./Matcher.js";
/** @import { Chars } from "../../lang/String.js" */
/** @import { Lambda } from "../function/functions.js" */

// The compiler translates each pattern, so these functions receive JavaScript's regular expressions.

/** @java java.util.regex.Pattern */
export class JPattern {
  /**
   * @param {RegExp} regex with the flags `gu`
   * @param {string} source in Java's syntax
   * @param {number} [flags] Java's
   */
  constructor(regex, source, flags) {
    this.regex = regex;
    this.source = source;
    this.flags = flags;
  }

  jdkClassName() {
    return "java.util.regex.Pattern";
  }

  /** @java #pattern() */
  toString() {
    return this.source;
  }
}

/**
 * @java #compile(String) #compile(String,int)
 * @literal 0 pattern
 * @type {(translated: [RegExp, string], flags?: number) => JPattern}
 */
export const patternCompile = ([regex, source], flags) => new JPattern(regex, source, flags);

/** @java #quote(String) @type {(text: string) => string} */
export const patternQuote = (text) => `\\Q${text.split("\\E").join("\\E\\\\E\\Q")}\\E`;

/**
 * Completes the translation of a pattern that joins constants and results of `Pattern.quote`.
 * @param {string} source in Java's syntax
 * @param {number[]} lengths of the constant text before each quotation
 * @param {RegExp} template with `\0s` for each quotation, or `\0i` where case is ignored
 * @returns {[RegExp, string]}
 */
export function patternWithQuotes(source, lengths, template) {
  let rest = source;
  let next = 0;
  const translated = template.source.replace(/\\0([si])|\\[^]/g, (escape, mode) => {
    if (!mode) return escape;
    rest = rest.slice(lengths[next++]);
    const [quoted] = nonNull(/^\\Q.*?\\E(?:\\\\E\\Q.*?\\E)*/s.exec(rest));
    rest = rest.slice(quoted.length);
    const text = quoted.slice(2, -2).split("\\E\\\\E\\Q").join("\\E");
    return text.replace(/[^]/gu, (point) =>
      mode === "i" && /[a-z]/i.test(point)
        ? `[${point.toLowerCase()}${point.toUpperCase()}]`
        : `\\u{${point.codePointAt(0)?.toString(16)}}`,
    );
  });
  return [new RegExp(translated, template.flags), source];
}

/**
 * The first match at or after a position.
 * @type {(regex: RegExp, text: string, from: number) => RegExpExecArray | null}
 */
export function regexFind(regex, text, from) {
  // Java can start between the halves of a surrogate pair, where JavaScript would step back.
  const inPair = (text.codePointAt(from - 1) ?? 0) > 0xffff;
  regex.lastIndex = from;
  return regex.exec(inPair ? `${text.slice(0, from - 1)}\udc00${text.slice(from)}` : text);
}

/** Where the search goes on after a match. @type {(match: RegExpExecArray) => number} */
export const regexResume = (match) => match.index + (match[0].length || 1);

/**
 * @java java.lang.String#matches(String)
 * @literal 0 wholeRegex
 * @type {(text: string, whole: RegExp) => boolean}
 */
export const stringMatches = (text, whole) => whole.test(nonNull(text));

/**
 * @java #matches(String,CharSequence)
 * @literal 0 wholeRegex
 * @type {(whole: RegExp, text: Chars) => boolean}
 */
export const patternMatches = (whole, text) => whole.test(text.toString());

/**
 * @java java.lang.String#split(String) #split(String,int)
 * @literal 0 splitRegex
 * @type {(text: string, regex: RegExp, limit?: number) => string[]}
 */
export function stringSplit(text, regex, limit = 0) {
  const parts = [];
  let from = 0;
  let match = regexFind(regex, text, 0);
  for (; match && parts.length + 1 !== limit; match = regexFind(regex, text, regexResume(match))) {
    const end = match.index + match[0].length;
    if (end) parts.push(text.slice(from, match.index));
    from = end;
  }
  parts.push(text.slice(from));
  while (!limit && from && parts[parts.length - 1] === "") parts.pop();
  return parts;
}

/**
 * @java java.lang.String#replaceAll(String,String)
 * @literal 0 regex
 * @type {(text: string, regex: RegExp, replacement: string) => string}
 */
export const stringReplaceAll = (text, regex, replacement) =>
  matcherReplaceAll(new JMatcher(regex, text), replacement);

/**
 * @java java.lang.String#replaceFirst(String,String)
 * @literal 0 regex
 * @type {(text: string, regex: RegExp, replacement: string) => string}
 */
export const stringReplaceFirst = (text, regex, replacement) =>
  matcherReplaceFirst(new JMatcher(regex, text), replacement);

/** @java #matcher(CharSequence) @type {(pattern: JPattern, text: Chars) => JMatcher} */
export const patternMatcher = (pattern, text) => new JMatcher(pattern.regex, text);

/**
 * @java #split(CharSequence) #split(CharSequence,int)
 * @type {(pattern: JPattern, text: Chars, limit?: number) => string[]}
 */
export const patternSplit = (pattern, text, limit) =>
  stringSplit(text.toString(), pattern.regex, limit);

/** @java #splitAsStream(CharSequence) @type {(pattern: JPattern, text: Chars) => JStream} */
export const patternSplitStream = (pattern, text) => new JStream(patternSplit(pattern, text));

/** @java #asPredicate() @type {(pattern: JPattern) => Lambda} */
export const patternFinds = (pattern) => (text) => matcherFind(patternMatcher(pattern, text));

/** @java #asMatchPredicate() @type {(pattern: JPattern) => Lambda} */
export const patternFits = (pattern) => (text) => matcherMatches(patternMatcher(pattern, text));

/**
 * The compiler refuses an invalid pattern, so this is never thrown.
 * @java java.util.regex.PatternSyntaxException
 */
export class JPatternSyntaxException extends JIllegalArgumentException {}
