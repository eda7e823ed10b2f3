import { JEnum, enumNamed } from "../lang-support/Enum.js";
import { JIllegalArgumentException } from "../lang/exceptions.js";

/** @java java.math.RoundingMode */
export class JRoundingMode extends JEnum {
  /** @returns {JRoundingMode[]} */
  static values() {
    return [
      roundUp,
      roundDown,
      roundCeiling,
      roundFloor,
      roundHalfUp,
      roundHalfDown,
      roundHalfEven,
      roundUnnecessary,
    ];
  }

  className() {
    return "java.math.RoundingMode";
  }
}

/** @java #UP */
export const roundUp = new JRoundingMode("UP", 0);

/** @java #DOWN */
export const roundDown = new JRoundingMode("DOWN", 1);

/** @java #CEILING */
export const roundCeiling = new JRoundingMode("CEILING", 2);

/** @java #FLOOR */
export const roundFloor = new JRoundingMode("FLOOR", 3);

/** @java #HALF_UP */
export const roundHalfUp = new JRoundingMode("HALF_UP", 4);

/** @java #HALF_DOWN */
export const roundHalfDown = new JRoundingMode("HALF_DOWN", 5);

/** @java #HALF_EVEN */
export const roundHalfEven = new JRoundingMode("HALF_EVEN", 6);

/** @java #UNNECESSARY */
export const roundUnnecessary = new JRoundingMode("UNNECESSARY", 7);

/** @java #values() @type {() => JRoundingMode[]} */
export const roundingModeValues = () => JRoundingMode.values();

/** @java #valueOf(String) @type {(name: string) => JEnum} */
export const roundingModeNamed = (name) => enumNamed(JRoundingMode, name);

/**
 * From one of BigDecimal's old constants.
 * @java #valueOf(int)
 * @type {(ordinal: number, problem?: string) => JRoundingMode}
 */
export function roundingModeAt(ordinal, problem = "argument out of range") {
  const mode = JRoundingMode.values()[ordinal];
  if (!mode) throw new JIllegalArgumentException(problem);
  return mode;
}
