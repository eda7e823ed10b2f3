import { enumClass } from "../lang-support/Enum.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";
import { collectionWith } from "./Collection.js";
import { JEnumMap } from "./EnumMap.js";
import { JSet } from "./Set.js";
/** @import { JEnum } from "../lang-support/Enum.js" */
/** @import { Collection } from "./Collection.js" */

/** @java java.util.EnumSet */
export class JEnumSet extends JSet {
  /** @param {any} [type] the enum's class, which an empty set could not otherwise tell */
  constructor(type) {
    super(new JEnumMap());
    this.enumType = type;
  }
}

/** @java #noneOf(Class) @type {(type: any) => JEnumSet} */
export const enumSetNoneOf = (type) => new JEnumSet(type);

/** @java #allOf(Class) @type {(type: any) => JEnumSet} */
export const enumSetAllOf = (type) => collectionWith(new JEnumSet(type), type.values());

/** @type {(set: Collection) => any} */
const enumTypeOf = (set) => (set instanceof JEnumSet && set.enumType) || enumClass([...set][0]);

/** @java #complementOf(EnumSet) @type {(set: JEnumSet) => JEnumSet} */
export function enumSetComplement(set) {
  const rest = enumSetAllOf(enumTypeOf(set));
  rest.discardIf((constant) => set.holds(constant));
  return rest;
}

/** @java #range(Enum,Enum) @type {(from: JEnum, to: JEnum) => JEnumSet} */
export function enumSetRange(from, to) {
  if (from.ordinal > to.ordinal) throw new JIllegalArgumentException(`${from} > ${to}`);
  const type = enumClass(from);
  return collectionWith(new JEnumSet(type), type.values().slice(from.ordinal, to.ordinal + 1));
}

/**
 * @java #of(Enum) #of(Enum,Enum) #of(Enum,Enum,Enum) #of(Enum,Enum,Enum,Enum)
 * @java #of(Enum,Enum,Enum,Enum,Enum) #of(Enum,Enum[])
 * @type {(...constants: any[]) => JEnumSet}
 */
export const enumSetOf = (...constants) =>
  collectionWith(new JEnumSet(enumClass(constants[0])), constants.flat());

/** @java #copyOf(Collection) #copyOf(EnumSet) #clone() @type {(other: Collection) => JEnumSet} */
export function enumSetCopyOf(other) {
  if (!other.size() && !(other instanceof JEnumSet)) {
    throw new JIllegalArgumentException("Collection is empty");
  }
  return collectionWith(new JEnumSet(enumTypeOf(other)), other);
}
