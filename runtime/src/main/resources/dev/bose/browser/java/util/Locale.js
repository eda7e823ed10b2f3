/**
 * Only locales whose case rules and digits are the root's exist here, so the library ignores them.
 */
class JLocale {
  /** @param {string} id */
  constructor(id) {
    this.id = id;
  }

  toString() {
    return this.id;
  }
}

/** @java #ROOT */
export const rootLocale = new JLocale("");

/** @java #ENGLISH */
export const englishLocale = new JLocale("en");

/** @java #US */
export const usLocale = new JLocale("en_US");
