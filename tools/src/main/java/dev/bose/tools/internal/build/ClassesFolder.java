package dev.bose.tools.internal.build;

import dev.bose.tools.internal.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeSet;

/**
 * Keeps a build tool's output folder free of what earlier builds left there. Other tools write to
 * it too, so only files that a build once recorded as its own are removed.
 */
public final class ClassesFolder {
  private ClassesFolder() {}

  /** Copies the generated resources in and removes the stale, ready for javac to run. */
  public static void prepare(Path classes, Generator generator, List<Path> resourceRoots)
      throws IOException {
    SortedMap<String, Path> generated = Folders.list(generator.resources());
    Set<String> current = new TreeSet<>(generated.keySet());
    current.addAll(Folders.list(generator.java()).keySet());
    for (Path root : resourceRoots) {
      Folders.list(root.resolve("public")).keySet().forEach(name -> current.add("public/" + name));
    }
    Path record = generator.output().resolve("inputs.txt");
    Set<String> known = new TreeSet<>(current);
    if (Files.exists(record)) {
      known.addAll(Files.readAllLines(record));
    }

    // Even a class newer than its source may be stale: an IDE may have built it without Bose.
    for (ClassFile file : ClassFile.readAll(classes).values()) {
      if (known.contains(file.source())) {
        Folders.prune(classes, classes.resolve(file.name() + ".class"));
      }
    }
    known.removeAll(current);
    for (String name : known) {
      Folders.prune(classes, classes.resolve(name));
    }
    Files.write(record, current);
    for (Map.Entry<String, Path> file : generated.entrySet()) {
      Folders.write(classes.resolve(file.getKey()), Files.readAllBytes(file.getValue()));
    }
  }
}
