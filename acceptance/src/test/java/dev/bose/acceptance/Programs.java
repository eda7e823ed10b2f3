package dev.bose.acceptance;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/** The installed programs that some tests need. Nothing is ever downloaded. */
public final class Programs {
  private Programs() {}

  /** The first that is there of these names on the PATH, or absolute paths. */
  public static Optional<Path> find(List<String> names) {
    String[] folders = System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1);
    return names.stream()
        .flatMap(name -> Stream.of(folders).map(folder -> new File(folder).toPath().resolve(name)))
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst();
  }

  /** What to throw for want of a program: it skips the test, or fails it in CI. */
  public static RuntimeException missing(String program, String reason) {
    String message = "This test needs " + program + ", which " + reason;
    return System.getenv("CI") == null
        ? new TestAbortedException(message)
        : new IllegalStateException("CI may not skip a test. " + message);
  }
}
