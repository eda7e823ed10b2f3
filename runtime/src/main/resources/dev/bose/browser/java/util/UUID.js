import { longParse } from "../lang/Long.js";
import { comparePrimitives, hashOf } from "../lang/Object.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";

/** @java java.util.UUID #<init>(long,long) */
export class JUUID {
  /** @param {bigint} most @param {bigint} least */
  constructor(most, least) {
    this.most = BigInt.asIntN(64, most);
    this.least = BigInt.asIntN(64, least);
  }

  /** @param {any} other */
  equals(other) {
    return other instanceof JUUID && this.most === other.most && this.least === other.least;
  }

  hashCode() {
    return hashOf(this.most ^ this.least);
  }

  /** @java #compareTo(UUID) @param {JUUID} other */
  compareTo(other) {
    return comparePrimitives(this.most, other.most) || comparePrimitives(this.least, other.least);
  }

  toString() {
    return [this.most, this.least]
      .map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, "0"))
      .join("")
      .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }

  jdkClassName() {
    return "java.util.UUID";
  }
}

/**
 * `crypto.randomUUID` is missing from pages served over plain HTTP.
 * @java #randomUUID()
 * @type {() => JUUID}
 */
export function uuidRandom() {
  const [most, least] = crypto.getRandomValues(new BigUint64Array(2));
  return new JUUID((most & ~0xf000n) | 0x4000n, (least >> 2n) | (1n << 63n));
}

/** @java #fromString(String) @type {(text: string) => JUUID} */
export function uuidParse(text) {
  if (text.length > 36) throw new JIllegalArgumentException("UUID string too large");
  const parts = text.split("-");
  if (parts.length !== 5) throw new JIllegalArgumentException(`Invalid UUID string: ${text}`);
  const widths = [32, 16, 16, 16, 48];
  const bits = parts.reduce(
    (sum, part, i) => (sum << BigInt(widths[i])) | BigInt.asUintN(widths[i], longParse(part, 16)),
    0n,
  );
  return new JUUID(bits >> 64n, bits);
}

/** @java #getMostSignificantBits() @type {(id: JUUID) => bigint} */
export const uuidMost = (id) => id.most;

/** @java #getLeastSignificantBits() @type {(id: JUUID) => bigint} */
export const uuidLeast = (id) => id.least;

/** @java #version() @type {(id: JUUID) => number} */
export const uuidVersion = (id) => Number((id.most >> 12n) & 15n);

/** @java #variant() @type {(id: JUUID) => number} */
export const uuidVariant = (id) => [0, 0, 0, 0, 2, 2, 6, 7][Number((id.least >> 61n) & 7n)];
