import { JEnum } from "../lang-support/Enum.js";
/** @import { Chars } from "../lang/String.js" */

/** @java java.text.Normalizer.Form */
export class JNormalForm extends JEnum {
  /** @returns {JNormalForm[]} */
  static values() {
    return [formNfd, formNfc, formNfkd, formNfkc];
  }

  className() {
    return "java.text.Normalizer$Form";
  }
}

/** @java java.text.Normalizer.Form#NFD */
export const formNfd = new JNormalForm("NFD", 0);

/** @java java.text.Normalizer.Form#NFC */
export const formNfc = new JNormalForm("NFC", 1);

/** @java java.text.Normalizer.Form#NFKD */
export const formNfkd = new JNormalForm("NFKD", 2);

/** @java java.text.Normalizer.Form#NFKC */
export const formNfkc = new JNormalForm("NFKC", 3);

/** @java #normalize(CharSequence,Form) @type {(text: Chars, form: JNormalForm) => string} */
export const normalizeText = (text, form) => text.toString().normalize(form.name);

/** @java #isNormalized(CharSequence,Form) @type {(text: Chars, form: JNormalForm) => boolean} */
export const textIsNormal = (text, form) => normalizeText(text, form) === `${text}`;
