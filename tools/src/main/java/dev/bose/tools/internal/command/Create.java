package dev.bose.tools.internal.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes a new app from the template. */
public final class Create {
  /** Fit to be a folder, an artifact id and a jar's name everywhere, Windows included. */
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))[a-z]([\\w.-]{0,62}[a-z\\d])?");

  private static final List<String> FILES =
      List.of(
          ".gitignore",
          "README.md",
          "pom.xml",
          "src/main/java/app/Main.java",
          "src/main/java/app/pages/Index.java",
          "src/main/java/app/pages/Layout.java",
          "src/main/java/app/pages/about.md",
          "src/main/resources/public/favicon.svg",
          "src/test/java/app/AppTest.java");

  private Create() {}

  /** Fills the folder {@code name} in {@code parent}, which must be empty or not exist. */
  public static void run(Path parent, @Nullable String name, Consumer<String> console)
      throws IOException {
    if (name == null || !NAME.matcher(name).matches()) {
      throw new Failure(
          (name == null ? "The app needs a name." : "\"" + name + "\" cannot be an app's name.")
              + " Give one like -Dname=my-app: up to 64 ASCII letters, digits and - _ . that start"
              + " with a letter, end with a letter or digit, and are not a Windows device name.");
    }
    Path folder = parent.resolve(name);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Folders.isEmpty(folder)) {
      throw new Failure(folder + " already exists and is not empty. Choose another name.");
    }
    String version = read("version.txt").strip();
    for (String file : FILES) {
      // Build tools leave files named .gitignore out of a jar.
      String text = read("template/" + file.replaceFirst("^\\.", ""));
      Path target = folder.resolve(file);
      Files.createDirectories(target.resolveSibling(""));
      Files.writeString(
          target,
          text.replace("@version@", version).replace("@name@", name),
          StandardOpenOption.CREATE_NEW);
    }
    console.accept("Created " + folder + ". Next:\n\n  cd " + name + "\n  mvn bose:dev\n");
  }

  private static String read(String resource) throws IOException {
    try (InputStream in = Create.class.getResourceAsStream(resource)) {
      return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
    }
  }
}
