package dev.bose.compiler.internal.source;

import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files that a build makes, held in memory until it is known to have succeeded. */
public final class Output {
  /** Where the files served under {@code /_bose/} lie on the class path. */
  public static final String ASSETS = "META-INF/bose/assets/";

  private final SortedMap<String, String> java = new TreeMap<>();
  private final SortedMap<String, byte[]> resources = new TreeMap<>();

  /** Adds a Java file at a path below the source root. */
  public void java(String path, String text) {
    java.put(path, text);
  }

  /** Adds a file for the class path. */
  public void resource(String path, String text) {
    resources.put(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Adds a file to serve under {@code /_bose/}. Its name must hold a hash of its content. */
  public void asset(String name, String text) {
    resource(ASSETS + name, text);
  }

  public SortedMap<String, String> javaFiles() {
    return java;
  }

  public SortedMap<String, byte[]> resources() {
    return resources;
  }
}
