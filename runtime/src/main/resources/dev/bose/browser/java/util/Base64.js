import { stringOfChars, stringToChars } from "../lang/String.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";

/** An encoder or a decoder. @typedef {{ alphabet: string, padded: boolean }} Base64 */

const BASE64_START = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

/** @java #getEncoder() #getDecoder() @type {() => Base64} */
export const base64Basic = () => ({ alphabet: BASE64_START + "+/", padded: true });

/** @java #getUrlEncoder() #getUrlDecoder() @type {() => Base64} */
export const base64ForUrls = () => ({ alphabet: BASE64_START + "-_", padded: true });

/** @java java.util.Base64.Encoder#withoutPadding() @type {(coder: Base64) => Base64} */
export const base64Unpadded = ({ alphabet }) => ({ alphabet, padded: false });

/**
 * @java java.util.Base64.Encoder#encodeToString(byte[])
 * @type {(coder: Base64, bytes: number[]) => string}
 */
export function base64Encode({ alphabet, padded }, bytes) {
  const bits = bytes.map((byte) => (byte & 255).toString(2).padStart(8, "0")).join("");
  const text = bits.replace(/.{1,6}/g, (six) => alphabet[parseInt(six.padEnd(6, "0"), 2)]);
  return padded ? text + "=".repeat(-text.length & 3) : text;
}

/**
 * @java java.util.Base64.Decoder#decode(String)
 * @type {(coder: Base64, text: string) => number[]}
 */
export function base64Decode({ alphabet }, text) {
  const body = text.length % 4 ? text : text.replace(/==?$/, "");
  const bits = body.replace(/[^]/g, (digit) => {
    const value = alphabet.indexOf(digit);
    if (value < 0)
      throw new JIllegalArgumentException(
        `Illegal base64 character ${digit.charCodeAt(0).toString(16)}`,
      );
    return value.toString(2).padStart(6, "0");
  });
  if (body.length % 4 === 1)
    throw new JIllegalArgumentException("Last unit does not have enough valid bits");
  return (bits.match(/.{8}/g) ?? []).map((eight) => (parseInt(eight, 2) << 24) >> 24);
}

/**
 * @java java.util.Base64.Encoder#encode(byte[])
 * @type {(coder: Base64, bytes: number[]) => number[]}
 */
export const base64EncodeBytes = (coder, bytes) => stringToChars(base64Encode(coder, bytes));

/**
 * @java java.util.Base64.Decoder#decode(byte[])
 * @type {(coder: Base64, bytes: number[]) => number[]}
 */
export const base64DecodeBytes = (coder, bytes) => base64Decode(coder, stringOfChars(bytes));
