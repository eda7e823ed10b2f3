package dev.bose.compiler.internal;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * What to build.
 *
 * @param projectDirectory the folder that paths in messages are relative to
 * @param sourceRoots folders of Java and Markdown files
 * @param classPath the app's dependencies
 * @param encoding of sources that have no byte-order mark
 * @param javacOptions such as {@code --release 17} or {@code -processorpath}
 * @param javaOutput receives all the Java, to be compiled in place of the source roots
 * @param resourceOutput receives the files for the class path
 * @param development whether to leave scripts readable and skip compression
 */
public record BuildOptions(
    Path projectDirectory,
    List<Path> sourceRoots,
    List<Path> classPath,
    Charset encoding,
    List<String> javacOptions,
    Path javaOutput,
    Path resourceOutput,
    boolean development) {}
