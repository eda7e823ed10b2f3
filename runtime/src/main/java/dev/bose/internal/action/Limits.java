package dev.bose.internal.action;

/**
 * How much of a request is read.
 *
 * @param depth how deeply values may nest
 * @param fields how many fields a form may have
 * @param numberLength how many characters a number may have
 */
public record Limits(int depth, int fields, int numberLength) {
  public static final Limits DEFAULT = new Limits(32, 1000, 100);
}
