import { codesIn } from "../../lang/String.js";
import { JIllegalArgumentException } from "../../lang/exceptions.js";

/** The only charset, so the functions that take one ignore it. @java #UTF_8 */
export const utf8Charset = { toString: () => "UTF-8" };

/** @type {(text: string) => string} */
const percentEncoded = (text) => encodeURIComponent(text.replace(/\p{Cs}/gu, "?"));

/** @type {(escaped: string) => number[]} */
const percentBytes = (escaped) =>
  (escaped.match(/%..|./g) ?? []).map((unit) =>
    unit.length > 1 ? (parseInt(unit.slice(1), 16) << 24) >> 24 : unit.charCodeAt(0),
  );

/** @java java.lang.String#getBytes() #getBytes(Charset) @type {(text: string) => number[]} */
export const stringBytes = (text) => percentBytes(percentEncoded(text));

/**
 * @java java.lang.String#<init>(byte[]) #<init>(byte[],Charset)
 * @type {(bytes: number[]) => string}
 */
export function stringOfBytes(bytes) {
  const escaped = bytes.map((byte) => "%" + (byte & 255).toString(16).padStart(2, "0")).join("");
  // A sequence runs as far as it could be valid, and one that is not becomes one U+FFFD.
  const sequence =
    /%(?:c[2-9a-f]|d.)%[89ab].|%(?:e0%[ab]|e[^0]%[89ab]).(?:%[89ab].)?|%(?:f0%[9ab]|f[1-3]%[89ab]|f4%8).(?:%[89ab].){0,2}|%../g;
  return escaped.replace(sequence, (one) => {
    try {
      return decodeURIComponent(one);
    } catch {
      return "\ufffd";
    }
  });
}

/**
 * @java java.lang.String#getBytes(String)
 * @literal 0 charset
 * @type {(text: string) => number[]}
 */
export const stringBytesNamed = (text) => stringBytes(text);

/**
 * @java java.lang.String#<init>(byte[],String)
 * @literal 1 charset
 * @type {(bytes: number[]) => string}
 */
export const stringOfBytesNamed = (bytes) => stringOfBytes(bytes);

/**
 * @java java.net.URLEncoder#encode(String,String)
 * @literal 1 charset
 * @type {(text: string) => string}
 */
export const urlEncodeNamed = (text) => urlEncode(text);

/**
 * @java java.net.URLDecoder#decode(String,String)
 * @literal 1 charset
 * @type {(text: string) => string}
 */
export const urlDecodeNamed = (text) => urlDecode(text);

/** @java java.net.URLEncoder#encode(String,Charset) @type {(text: string) => string} */
export const urlEncode = (text) =>
  percentEncoded(text).replace(/%20|[!'()~]/g, (part) =>
    part === "%20" ? "+" : "%" + part.charCodeAt(0).toString(16).toUpperCase(),
  );

/** @java java.net.URLDecoder#decode(String,Charset) @type {(text: string) => string} */
export const urlDecode = (text) =>
  text.replace(/\+|(?:%[\da-f]{2})+|%/gi, (part) => {
    if (part === "%")
      throw new JIllegalArgumentException("URLDecoder: Incomplete trailing escape (%) pattern");
    return part === "+" ? " " : stringOfBytes(percentBytes(part));
  });

/**
 * @java java.lang.String#<init>(byte[],int,int) #<init>(byte[],int,int,Charset)
 * @type {(bytes: number[], offset: number, count: number) => string}
 */
export const stringOfByteRange = (bytes, offset, count) =>
  stringOfBytes(codesIn(bytes, offset, count));
