package tooling;

/** Left out of the jar, as a dependency of the library's own build would be. */
public @interface Checked {}
