package dev.bose.internal;

/** The failure of code that skipped the Bose compiler. */
public final class Uncompiled {
  private Uncompiled() {}

  /** The exception for reaching the body of a function that the compiler replaces. */
  public static IllegalStateException call(String function) {
    return new IllegalStateException(
        function
            + "(...) ran in a class that the Bose compiler did not build. Build with Maven and"
            + " bose-maven-plugin (mvn compile), and set your IDE to delegate its build to Maven.");
  }
}
