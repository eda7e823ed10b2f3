package dev.bose.acceptance.tools;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A folder outside the checkout, with a Maven repository that Bose is installed into. */
final class Workstation {
  static final Path JDK = Path.of(System.getProperty("java.home"));
  static final String VERSION = System.getProperty("bose.version");

  private final Path repository;
  final Path home;

  /** Builds and installs Bose from a copy of its sources alone. */
  Workstation(Path folder) throws IOException, InterruptedException {
    home = Files.createDirectory(folder.resolve("with spaces"));
    repository = Files.createDirectory(folder.resolve("repository"));
    link(Path.of(System.getProperty("maven.repository")), repository, List.of("dev", "bose"));
    Path checkout = Path.of("..").toRealPath();
    Path clone = Files.createDirectory(home.resolve("bose"));
    Files.copy(checkout.resolve("pom.xml"), clone.resolve("pom.xml"));
    for (Path module : list(checkout)) {
      for (String part : List.of("pom.xml", "src/main")) {
        if (Files.exists(module.resolve("pom.xml")) && Files.exists(module.resolve(part))) {
          copy(module.resolve(part), clone.resolve(module.getFileName()).resolve(part));
        }
      }
    }
    maven(clone, JDK, "install", "-DskipTests", "-pl", "tools,testkit", "-am").finish(0);
  }

  /** Shares everything but {@code except} with the usual repository, to spare the downloads. */
  private static void link(Path usual, Path scratch, List<String> except) throws IOException {
    for (Path entry : list(usual)) {
      Path link = scratch.resolve(entry.getFileName());
      if (!entry.endsWith(except.get(0))) {
        // Making a link takes a privilege on Windows, where Maven downloads instead.
        if (File.separatorChar == '/') {
          Files.createSymbolicLink(link, entry);
        }
      } else if (except.size() > 1) {
        link(entry, Files.createDirectory(link), except.subList(1, except.size()));
      }
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.toList();
    }
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  /** The JDK that runs the tests, and any JDK 25 that is installed beside it. */
  static List<Path> jdks() throws IOException {
    List<Path> jdks = new ArrayList<>(List.of(JDK));
    for (Path other : Runtime.version().feature() == 25 ? List.<Path>of() : list(JDK.getParent())) {
      Path release = other.resolve("release");
      if (Files.exists(other.resolve("bin/javac"))
          && Files.exists(release)
          && Files.readString(release).contains("JAVA_VERSION=\"25")) {
        jdks.add(other);
        break;
      }
    }
    return jdks;
  }

  Command maven(Path directory, Path jdk, String... arguments) throws IOException {
    String program = File.separatorChar == '/' ? "mvn" : "mvn.cmd";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("maven.home"), "bin", program).toString());
    command.addAll(List.of("-B", "-ntp", "-Dmaven.repo.local=" + repository));
    command.addAll(List.of(arguments));
    return new Command(directory, jdk, command);
  }

  /** Runs a jar in a folder that holds nothing of its project. */
  Command java(Path jdk, Path jar) throws IOException {
    String java = jdk.resolve("bin/java").toString();
    return new Command(home, jdk, List.of(java, "-XX:TieredStopAtLevel=1", "-jar", jar.toString()));
  }

  Path create(Path jdk, String name) throws IOException, InterruptedException {
    maven(home, jdk, "dev.bose:bose-maven-plugin:" + VERSION + ":create", "-Dname=" + name)
        .finish(0);
    return home.resolve(name);
  }
}
