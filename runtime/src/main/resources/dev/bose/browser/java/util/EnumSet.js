import { JIllegalArgumentException } from "../lang/exceptions.js";
import { collectionWith } from "./Collection.js";
import { JEnumMap } from "./EnumMap.js";
import { JSet } from "./Set.js";
/** @import { Collection } from "./Collection.js" */

/** @java java.util.EnumSet */
export class JEnumSet extends JSet {
  constructor() {
    super(new JEnumMap());
  }
}

/** @java #noneOf(Class) @type {(type: any) => JEnumSet} */
export const enumSetNoneOf = () => new JEnumSet();

/**
 * @java #of(Enum) #of(Enum,Enum) #of(Enum,Enum,Enum) #of(Enum,Enum,Enum,Enum)
 * @java #of(Enum,Enum,Enum,Enum,Enum) #of(Enum,Enum[])
 * @type {(...constants: any[]) => JEnumSet}
 */
export const enumSetOf = (...constants) => collectionWith(new JEnumSet(), constants.flat());

/** @java #copyOf(Collection) #copyOf(EnumSet) @type {(other: Collection) => JEnumSet} */
export function enumSetCopyOf(other) {
  if (!other.size() && !(other instanceof JEnumSet)) {
    throw new JIllegalArgumentException("Collection is empty");
  }
  return collectionWith(new JEnumSet(), other);
}
