package dev.bose.tools.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An app, as its build tool describes it. Every path is absolute.
 *
 * @param directory where the app runs, and what paths in messages are relative to
 * @param sourceRoots folders of Java and Markdown files
 * @param resourceRoots folders that go on the class path as they are
 * @param compilePath the dependencies to compile against
 * @param runtimePath the dependencies to run with
 * @param encoding of sources that have no byte-order mark
 * @param javacOptions the language level, the annotation processors and so on
 * @param work a folder that Bose may fill and empty
 * @param mainClass the class to start, or null to look for it
 */
public record Project(
    Path directory,
    List<Path> sourceRoots,
    List<Path> resourceRoots,
    List<Path> compilePath,
    List<Path> runtimePath,
    Charset encoding,
    List<String> javacOptions,
    Path work,
    @Nullable String mainClass) {

  public Project withResourceRoots(List<Path> roots) {
    return new Project(
        directory,
        sourceRoots,
        roots,
        compilePath,
        runtimePath,
        encoding,
        javacOptions,
        work,
        mainClass);
  }
}
