import { identityHash, nonNull } from "../lang/Object.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";

/**
 * A subclass also has a static `values()`, which gives a new array of its constants. Like a
 * record, it is not a `JObject`.
 * @java java.lang.Enum
 */
export class JEnum {
  constructor(name = "", ordinal = 0) {
    this.name = name;
    this.ordinal = ordinal;
  }

  /** @java java.lang.Enum#compareTo(Enum) @param {JEnum} other */
  compareTo(other) {
    return this.ordinal - other.ordinal;
  }

  /** @param {any} other */
  equals(other) {
    return this === other;
  }

  hashCode() {
    return identityHash(this);
  }

  toString() {
    return this.name;
  }
}

/** @java java.lang.Enum#name() @type {(constant: JEnum) => string} */
export const enumName = (constant) => constant.name;

/** @java java.lang.Enum#ordinal() @type {(constant: JEnum) => number} */
export const enumOrdinal = (constant) => constant.ordinal;

/** @java java.lang.Enum#getDeclaringClass() @type {(constant: JEnum) => any} */
export function enumClass(constant) {
  const parent = Object.getPrototypeOf(constant.constructor);
  return parent === JEnum ? constant.constructor : parent;
}

/** @java java.lang.Enum#valueOf(Class,String) @type {(type: any, name: string) => JEnum} */
export function enumNamed(type, name) {
  nonNull(name);
  for (const constant of type.values()) if (constant.name === name) return constant;
  const { prototype } = type;
  const qualified = prototype.canonicalName?.() ?? prototype.className().replace(/\$/g, ".");
  throw new JIllegalArgumentException(`No enum constant ${qualified}.${name}`);
}
