package dev.bose.compiler.internal.dependency;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Program;
import dev.bose.compiler.internal.source.Source;
import dev.bose.compiler.internal.source.Span;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** How a library's jar holds its sources. */
public final class CarriedSources {
  /** Only builds read what lies here, so a runnable jar leaves it out. */
  public static final String FOLDER = "META-INF/bose/sources/";

  /** The format on the first line, and then the name of each source. */
  private static final String INDEX = FOLDER + "index";

  /** Changes when the same source would give other entries, or Java that calls other internals. */
  private static final String FORMAT = "format 1";

  /** Keeps javac, which looks for sources on the class path, and IDEs from taking them as code. */
  private static final String SUFFIX = ".txt";

  private CarriedSources() {}

  /** Whether it has both pages and a main method. Anything else may be some app's library. */
  public static boolean isApp(Program program) {
    return sources(program).stream().anyMatch(Source::isUnderPages)
        && program.units().stream()
            .flatMap(unit -> unit.getTypeDecls().stream())
            .flatMap(
                type ->
                    type instanceof ClassTree owner ? owner.getMembers().stream() : Stream.empty())
            .anyMatch(
                m -> m instanceof MethodTree method && method.getName().contentEquals("main"));
  }

  private static List<Source> sources(Program program) {
    return program.units().stream().map(unit -> program.file(unit).text().source()).toList();
  }

  public static void write(Program library, Output output) {
    StringBuilder index = new StringBuilder(FORMAT + "\n");
    for (Source source : sources(library)) {
      index.append(source.name()).append('\n');
      output.resource(FOLDER + source.name() + SUFFIX, source.text());
    }
    output.resource(INDEX, index.toString());
  }

  /**
   * The sources in a jar or a folder of the class path.
   *
   * @throws Problem if they are in another format
   */
  static List<Source> read(Path element) throws IOException {
    if (Files.isDirectory(element)) {
      return read(element, element);
    }
    if (!hasIndex(element)) {
      return List.of();
    }
    try (FileSystem jar = FileSystems.newFileSystem(element)) {
      return read(jar.getPath("/"), element.getFileName());
    }
  }

  /** Far cheaper than opening each jar as a file system. */
  private static boolean hasIndex(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return zip.getEntry(INDEX) != null;
    } catch (ZipException notAJar) {
      return false;
    }
  }

  private static List<Source> read(Path root, Path shown) throws IOException {
    if (!Files.exists(root.resolve(INDEX))) {
      return List.of();
    }
    String index = Files.readString(root.resolve(INDEX), UTF_8);
    if (!index.startsWith(FORMAT + "\n")) {
      Span first = new Span(Source.carried(shown.resolve(INDEX), INDEX, index), 0, FORMAT.length());
      throw new Problem(ErrorCode.LIBRARY_FORMAT, first, shown);
    }
    List<Source> sources = new ArrayList<>();
    for (String name : index.lines().skip(1).toList()) {
      Path file = root.resolve(FOLDER + name + SUFFIX);
      // A library may have been packaged without those that its author would rather not share.
      if (Files.exists(file)) {
        sources.add(Source.carried(shown.resolve(name), name, Files.readString(file, UTF_8)));
      }
    }
    return sources;
  }
}
