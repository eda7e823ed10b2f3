import { JEnum, enumNamed } from "../../lang-support/Enum.js";

/** @java java.time.format.TextStyle */
export class JTextStyle extends JEnum {
  /** @returns {JTextStyle[]} */
  static values() {
    return [
      textStyleFull,
      textStyleFullStandalone,
      textStyleShort,
      textStyleShortStandalone,
      textStyleNarrow,
      textStyleNarrowStandalone,
    ];
  }

  className() {
    return "java.time.format.TextStyle";
  }
}

/** @java #FULL */
export const textStyleFull = new JTextStyle("FULL", 0);

/** @java #FULL_STANDALONE */
export const textStyleFullStandalone = new JTextStyle("FULL_STANDALONE", 1);

/** @java #SHORT */
export const textStyleShort = new JTextStyle("SHORT", 2);

/** @java #SHORT_STANDALONE */
export const textStyleShortStandalone = new JTextStyle("SHORT_STANDALONE", 3);

/** @java #NARROW */
export const textStyleNarrow = new JTextStyle("NARROW", 4);

/** @java #NARROW_STANDALONE */
export const textStyleNarrowStandalone = new JTextStyle("NARROW_STANDALONE", 5);

/** @java #values() @type {() => JTextStyle[]} */
export const textStyleValues = () => JTextStyle.values();

/** @java #valueOf(String) @type {(name: string) => JEnum} */
export const textStyleNamed = (name) => enumNamed(JTextStyle, name);
