package dev.bose.tools.internal.command;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds changed files by comparing listings. The JDK's watch service is seconds late on macOS,
 * silent on many shared folders, and has to be told about each new folder.
 */
final class Watcher {
  private static final long SETTLE_MILLIS = 15;

  /** The hidden, backup and temporary files of editors. */
  private static final Pattern IGNORED =
      Pattern.compile("[.#].*|.*(~|___|\\.(sw[a-p]|tmp|bak))|4913|sed\\w{6}");

  /** The key tells when a save by rename has put another file in the same place. */
  private record Stamp(FileTime modified, long size, @Nullable Object key) {}

  private final List<Path> roots;
  private Map<Path, Stamp> known;
  private long scanMillis;

  Watcher(List<Path> roots) throws IOException {
    this.roots = roots;
    this.known = scan();
  }

  /** How long to wait between calls of {@link #changes}, to leave the processor mostly idle. */
  long pauseMillis() {
    return Math.min(1000, Math.max(40, scanMillis * 15));
  }

  /** The files added, changed or removed since the last call, once the editor has finished. */
  Set<Path> changes() throws IOException, InterruptedException {
    Map<Path, Stamp> now = scan();
    Map<Path, Stamp> before = known;
    // A file that never stops changing, such as a log, must not hold up the others.
    for (int tries = 0; tries < 20 && !now.equals(before); tries++) {
      Thread.sleep(SETTLE_MILLIS);
      before = now;
      now = scan();
    }
    Set<Path> changed = new HashSet<>();
    for (Map<Path, Stamp> listing : List.of(known, now)) {
      for (Path file : listing.keySet()) {
        if (!Objects.equals(known.get(file), now.get(file))) {
          changed.add(file);
        }
      }
    }
    known = now;
    return changed;
  }

  private Map<Path, Stamp> scan() throws IOException {
    long start = System.nanoTime();
    Map<Path, Stamp> stamps = new HashMap<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes seen) {
            if (!IGNORED.matcher(String.valueOf(file.getFileName())).matches()) {
              stamps.put(file, new Stamp(seen.lastModifiedTime(), seen.size(), seen.fileKey()));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException vanished) {
            return FileVisitResult.CONTINUE;
          }
        };
    for (Path root : roots) {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    }
    scanMillis = (System.nanoTime() - start) / 1_000_000;
    return stamps;
  }
}
