import { nonNull } from "../../lang/Object.js";
import { builderAppend } from "../../lang/StringBuilder.js";
import {
  JIllegalArgumentException,
  JIllegalStateException,
  JIndexOutOfBoundsException,
} from "../../lang/exceptions.js";
import { unchanged } from "../function/functions.js";
import { streamIterateWhile, streamMap } from "../stream/Stream.js";
import { regexFind, regexResume } from "./Pattern.js";
/** @import { Chars } from "../../lang/String.js" */
/** @import { JStringBuilder } from "../../lang/StringBuilder.js" */
/** @import { Lambda } from "../function/functions.js" */
/** @import { JStream } from "../stream/Stream.js" */

/** Also serves as a MatchResult. @java java.util.regex.Matcher */
export class JMatcher {
  /** @param {RegExp} regex @param {Chars} text */
  constructor(regex, text) {
    this.regex = regex;
    /** A StringBuilder can change between searches. */
    this.input = text;
    this.text = text.toString();
    /** @type {RegExpExecArray | null} */
    this.found = null;
    /** A region replaces this. */
    this.search = regexFind;
    this.searchFrom = 0;
    this.copiedTo = 0;
  }
}

/** @java #reset() #reset(CharSequence) @type {(matcher: JMatcher, text?: Chars) => JMatcher} */
export const matcherReset = (matcher, text = matcher.input) =>
  Object.assign(matcher, new JMatcher(matcher.regex, text));

/** @type {(matcher: JMatcher, regex: RegExp, from: number) => boolean} */
function matcherRun(matcher, regex, from) {
  // Until it is reset, a matcher looks no further than the length that it first saw.
  matcher.text = matcher.input.toString().slice(0, matcher.text.length);
  const found = matcher.search(regex, matcher.text, from);
  if (found) matcher.searchFrom = regexResume(found);
  matcher.found = found;
  return !!found;
}

/**
 * Anchors and lookarounds see only the region, so it is matched as a text of its own.
 * @java #region(int,int)
 * @type {(matcher: JMatcher, start: number, end: number) => JMatcher}
 */
export function matcherRegion(matcher, start, end) {
  const { length } = matcher.input.toString();
  if (start < 0 || start > length) throw new JIndexOutOfBoundsException("start");
  if (end < 0 || end > length) throw new JIndexOutOfBoundsException("end");
  if (start > end) throw new JIndexOutOfBoundsException("start > end");
  matcherReset(matcher).search = (regex, text, from) => {
    const found = regexFind(regex, text.slice(start, end), Math.max(from - start, 0));
    if (!found) return null;
    const shift = (/** @type {number[] | undefined} */ span) => span?.map((at) => at + start);
    const named = Object.entries(found.indices?.groups ?? {});
    const groups = Object.fromEntries(named.map(([name, span]) => [name, shift(span)]));
    const indices = Object.assign([...(found.indices ?? [])].map(shift), { groups });
    return /** @type {any} */ (
      Object.assign([...found], { index: found.index + start, groups: found.groups, indices })
    );
  };
  return matcher;
}

/** @java #find() @type {(matcher: JMatcher) => boolean} */
export const matcherFind = (matcher) => matcherRun(matcher, matcher.regex, matcher.searchFrom);

/** @java #find(int) @type {(matcher: JMatcher, from: number) => boolean} */
export function matcherFindFrom(matcher, from) {
  if (from < 0 || from > matcher.input.toString().length)
    throw new JIndexOutOfBoundsException("Illegal start index");
  return matcherRun(matcherReset(matcher), matcher.regex, from);
}

/** @java #matches() @type {(matcher: JMatcher) => boolean} */
export const matcherMatches = (matcher) =>
  matcherRun(matcher, new RegExp(`(?:${matcher.regex.source})$`, "duy"), 0);

/** @java #lookingAt() @type {(matcher: JMatcher) => boolean} */
export const matcherLookingAt = (matcher) =>
  matcherRun(matcher, new RegExp(matcher.regex, "duy"), 0);

/** @type {(matcher: JMatcher, group: number | string, problem?: string) => RegExpExecArray} */
function matchWith({ found }, group, problem = "No match found") {
  if (!found) throw new JIllegalStateException(problem);
  if (typeof group === "string") {
    if (!(group in (found.groups ?? {})))
      throw new JIllegalArgumentException(`No group with name <${group}>`);
  } else if (group < 0 || group >= found.length)
    throw new JIndexOutOfBoundsException(`No group ${group}`);
  return found;
}

/**
 * @java java.util.regex.MatchResult#group() #group(int) java.util.regex.Matcher#group(String)
 * @type {(matcher: JMatcher, group?: number | string) => string | null}
 */
export function matcherGroup(matcher, group = 0) {
  const found = matchWith(matcher, group);
  return (typeof group === "string" ? found.groups?.[group] : found[group]) ?? null;
}

/** @type {(matcher: JMatcher, group: number | string) => number[]} */
function matcherSpan(matcher, group) {
  const { indices } = matchWith(matcher, group, "No match available");
  return (typeof group === "string" ? indices?.groups?.[group] : indices?.[group]) ?? [-1, -1];
}

/**
 * @java java.util.regex.MatchResult#start() #start(int) java.util.regex.Matcher#start(String)
 * @type {(matcher: JMatcher, group?: number | string) => number}
 */
export const matcherStart = (matcher, group = 0) => matcherSpan(matcher, group)[0];

/**
 * @java java.util.regex.MatchResult#end() #end(int) java.util.regex.Matcher#end(String)
 * @type {(matcher: JMatcher, group?: number | string) => number}
 */
export const matcherEnd = (matcher, group = 0) => matcherSpan(matcher, group)[1];

/** @java java.util.regex.MatchResult#groupCount() @type {(matcher: JMatcher) => number} */
export const matcherGroupCount = (matcher) =>
  nonNull(new RegExp(`|${matcher.regex.source}`, "u").exec("")).length - 1;

/** @java #toMatchResult() @type {(matcher: JMatcher) => JMatcher} */
export const matcherSnapshot = (matcher) => Object.assign(new JMatcher(matcher.regex, ""), matcher);

/** @java #results() @type {(matcher: JMatcher) => JStream} */
export const matcherResults = (matcher) =>
  streamMap(streamIterateWhile(matcher, matcherFind, unchanged), matcherSnapshot);

/** @java #quoteReplacement(String) @type {(text: string) => string} */
export const quoteReplacement = (text) => text.replace(/[\\$]/g, "\\$&");

/**
 * The text since the last replacement, and then this one.
 * @type {(matcher: JMatcher, replacement: string) => string}
 */
function matcherExpand(matcher, replacement) {
  const found = matchWith(matcher, 0, "No match available");
  const fail = (/** @type {string} */ problem) => {
    throw new JIllegalArgumentException(problem);
  };
  const reference = /\\([^]?)|\$(?:(\d+)|\{(\w+)\}|([^]?))/g;
  const expanded = replacement.replace(reference, (_, escaped, digits, name, other) => {
    if (digits) {
      // A group's number takes as many digits as name a group that exists.
      let length = 1;
      while (length < digits.length && +digits.slice(0, length + 1) < found.length) length++;
      return (matcherGroup(matcher, +digits.slice(0, length)) ?? "") + digits.slice(length);
    }
    if (name) {
      if (!(name in (found.groups ?? {}))) fail(`No group with name {${name}}`);
      return matcherGroup(matcher, name) ?? "";
    }
    if (escaped !== undefined) return escaped || fail("character to be escaped is missing");
    return fail(`Illegal group reference${other ? "" : ": group index is missing"}`);
  });
  const before = matcher.text.slice(matcher.copiedTo, found.index);
  matcher.copiedTo = found.index + found[0].length;
  return before + expanded;
}

/**
 * @java #replaceAll(String) #replaceAll(Function)
 * @type {(matcher: JMatcher, replacement: string | Lambda, count?: number) => string}
 */
export function matcherReplaceAll(matcher, replacement, count = Infinity) {
  let text = "";
  for (matcherReset(matcher); count-- && matcherFind(matcher);) {
    text += matcherExpand(
      matcher,
      typeof replacement === "function" ? replacement(matcher) : replacement,
    );
  }
  return text + matcher.text.slice(matcher.copiedTo);
}

/**
 * @java #replaceFirst(String) #replaceFirst(Function)
 * @type {(matcher: JMatcher, replacement: string | Lambda) => string}
 */
export const matcherReplaceFirst = (matcher, replacement) =>
  matcherReplaceAll(matcher, nonNull(replacement), 1);

/**
 * @java #appendReplacement(StringBuilder,String)
 * @type {(matcher: JMatcher, builder: JStringBuilder, replacement: string) => JMatcher}
 */
export function matcherAppend(matcher, builder, replacement) {
  builderAppend(builder, matcherExpand(matcher, replacement));
  return matcher;
}

/**
 * @java #appendTail(StringBuilder)
 * @type {(matcher: JMatcher, builder: JStringBuilder) => JStringBuilder}
 */
export const matcherAppendTail = (matcher, builder) =>
  builderAppend(builder, matcher.text.slice(matcher.copiedTo));
