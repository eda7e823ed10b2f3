package dev.bose.internal.pattern;

/** How much of a match the program can see. The less, the more patterns behave alike. */
public enum RegexUse {
  /** Only whether the whole text matches. */
  TEST,
  /** Where each match starts and ends. */
  EXTENT,
  /** Also what each group captured. */
  GROUPS
}
