import { hashOf } from "../lang/Object.js";

/**
 * How a locale differs from English. All of them have the root's case rules and digits.
 * @typedef {object} LocaleData
 * @property {string} [point]
 * @property {string} [group]
 * @property {string} [currency] the pattern
 * @property {string} [percent] what follows the number
 * @property {Record<string, string>} [names] by pattern letter: `M` full, `MM` short, `MMM` short alone
 */

/** @java java.util.Locale */
export class JLocale {
  /** @param {string} id @param {LocaleData} [data] */
  constructor(id, data = {}) {
    this.id = id;
    this.data = data;
  }

  jdkClassName() {
    return "java.util.Locale";
  }

  hashCode() {
    const [language, country = ""] = this.id.split("_");
    return (Math.imul(hashOf(language), 29791) + hashOf(country) * 31) | 0;
  }

  toString() {
    return this.id;
  }
}

/** @java #ROOT */
export const rootLocale = new JLocale("", { currency: "\xa4\xa0#,##0.00" });

/** @java #ENGLISH */
export const englishLocale = new JLocale("en");

/** @java #US */
export const usLocale = new JLocale("en_US", { currency: "$#,##0.00" });

/** @java #UK */
export const ukLocale = new JLocale("en_GB", {
  currency: "\xa3#,##0.00",
  names: { MM: "Jan Feb Mar Apr May Jun Jul Aug Sept Oct Nov Dec", aa: "am pm" },
});

/** @java #GERMAN */
export const germanLocale = new JLocale("de", {
  point: ",",
  group: ".",
  currency: "#,##0.00\xa0\xa4",
  percent: "\xa0%",
  names: {
    M: "Januar Februar März April Mai Juni Juli August September Oktober November Dezember",
    MM: "Jan. Feb. März Apr. Mai Juni Juli Aug. Sept. Okt. Nov. Dez.",
    MMM: "Jan Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez",
    E: "Montag Dienstag Mittwoch Donnerstag Freitag Samstag Sonntag",
    EE: "Mo. Di. Mi. Do. Fr. Sa. So.",
    EEE: "Mo Di Mi Do Fr Sa So",
  },
});

/** @java #GERMANY */
export const germanyLocale = new JLocale("de_DE", {
  ...germanLocale.data,
  currency: "#,##0.00\xa0€",
});

/** @java #FRENCH */
export const frenchLocale = new JLocale("fr", {
  point: ",",
  group: "\u202f",
  currency: "#,##0.00\xa0\xa4",
  percent: "\xa0%",
  names: {
    M: "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    MM: "janv. févr. mars avr. mai juin juil. août sept. oct. nov. déc.",
    E: "lundi mardi mercredi jeudi vendredi samedi dimanche",
    EE: "lun. mar. mer. jeu. ven. sam. dim.",
  },
});

/** @java #FRANCE */
export const franceLocale = new JLocale("fr_FR", {
  ...frenchLocale.data,
  currency: "#,##0.00\xa0€",
});

/** @java #getLanguage() @type {(locale: JLocale) => string} */
export const localeLanguage = ({ id }) => id.slice(0, 2);

/** @java #getCountry() @type {(locale: JLocale) => string} */
export const localeCountry = ({ id }) => id.slice(3);

/** @java #toLanguageTag() @type {(locale: JLocale) => string} */
export const localeTag = ({ id }) => id.replace("_", "-") || "und";

/**
 * Puts a locale's separators in an English number.
 * @type {(number: string, symbols: LocaleData) => string}
 */
export const withSeparators = (number, { point = ".", group = "," }) =>
  number.replace(/[.,]/g, (mark) => (mark === "." ? point : group));
