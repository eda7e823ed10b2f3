package dev.bose;

/**
 * Rendered markup, from {@link Bose#html} or {@link Bose#raw}. Applications do not implement it.
 */
public interface Html {}
