package dev.bose.tools.internal.build;

import dev.bose.tools.internal.Failure;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the class that starts an app. */
public final class MainClass {
  private static final String PLUGIN = "dev/bose/server/BosePlugin";
  private static final String HOW_TO_CHOOSE =
      "Name it with <mainClass> in the plugin's configuration, -Dbose.mainClass or --main.";

  private MainClass() {}

  /** The configured class, or else the only one with a main method, or the one that mounts Bose. */
  public static String find(@Nullable String configured, Collection<ClassFile> classes) {
    List<ClassFile> candidates = classes.stream().filter(ClassFile::hasMain).toList();
    if (configured != null) {
      return configured;
    }
    if (candidates.isEmpty()) {
      throw new Failure(
          "No class has a main method. Write one that starts Javalin with a BosePlugin. If it lies"
              + " in a dependency: "
              + HOW_TO_CHOOSE);
    }
    List<ClassFile> likely =
        candidates.size() == 1
            ? candidates
            : candidates.stream().filter(c -> c.classesUsed().contains(PLUGIN)).toList();
    if (likely.size() != 1) {
      throw new Failure(
          "Several classes could start the app: "
              + candidates.stream().map(MainClass::binaryName).toList()
              + ". "
              + HOW_TO_CHOOSE);
    }
    return binaryName(likely.get(0));
  }

  private static String binaryName(ClassFile file) {
    return file.name().replace('/', '.');
  }
}
