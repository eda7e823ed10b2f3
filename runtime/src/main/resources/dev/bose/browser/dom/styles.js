import { JIllegalArgumentException } from "../java/lang/exceptions.js";

/**
 * @param {string[]} names Each class's own name and then its scoped one.
 * @returns {string[]} A `dev.bose.Styles`.
 */
export function stylesFromState(...names) {
  return names;
}

/**
 * @java dev.bose.Styles#get(String)
 * @param {string[]} styles
 * @param {string} name
 * @returns {string}
 */
export function scopedClass(styles, name) {
  const index = styles.findIndex((each, place) => place % 2 === 0 && each === name);
  if (index < 0) throw new JIllegalArgumentException(`The style sheet has no class "${name}".`);
  return styles[index + 1];
}
