package dev.bose.tools.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bose.compiler.internal.dependency.CarriedSources;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a class path into one jar. The same files give the same bytes, at any time and place. */
public final class RunnableJar {
  /** These describe one jar, and would be false of the merged one. */
  private static final Pattern DROPPED =
      Pattern.compile(
          "(?i)META-INF/([^/]+\\.(SF|DSA|RSA|EC)|SIG-[^/]+|INDEX\\.LIST)"
              + "|(META-INF/versions/\\d+/)?module-info\\.class");

  /** Every copy of these counts: they are read from all jars, or must travel with the code. */
  private static final Pattern JOINED =
      Pattern.compile(
          "META-INF/services/[^/]+|reference\\.conf|META-INF/spring\\.(handlers|schemas)"
              + "|(?i:(META-INF/)?(LICENSE|NOTICE)(\\.txt|\\.md)?)");

  private static final LocalDateTime TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final Manifest manifest = new Manifest();

  private RunnableJar() {}

  /**
   * Writes {@code jar}. Where several elements of {@code classPath} hold a file, the first wins.
   *
   * @param attributes further entries for the manifest
   */
  public static void write(
      Path jar, List<Path> classPath, String mainClass, Map<String, String> attributes)
      throws IOException {
    RunnableJar contents = new RunnableJar();
    Attributes main = contents.manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    new TreeMap<>(attributes).forEach(main::putValue);
    main.put(Attributes.Name.MAIN_CLASS, mainClass);
    ClassPathFiles.read(
        classPath,
        name -> !DROPPED.matcher(name).matches() && !name.startsWith(CarriedSources.FOLDER),
        contents::add);

    Path partial = jar.resolveSibling(jar.getFileName() + ".partial");
    Files.createDirectories(jar.resolveSibling(""));
    contents.writeTo(partial);
    // A server that runs from the old jar keeps reading the old file.
    Files.move(partial, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private void add(String name, byte[] content) throws IOException {
    if (name.equalsIgnoreCase(JarFile.MANIFEST_NAME)) {
      Attributes theirs = new Manifest(new ByteArrayInputStream(content)).getMainAttributes();
      if (Boolean.parseBoolean(theirs.getValue(Attributes.Name.MULTI_RELEASE))) {
        manifest.getMainAttributes().put(Attributes.Name.MULTI_RELEASE, "true");
      }
      return;
    }
    files.merge(
        name, content, (first, next) -> JOINED.matcher(name).matches() ? join(first, next) : first);
    for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
      files.putIfAbsent(name.substring(0, slash + 1), new byte[0]);
    }
  }

  private static byte[] join(byte[] first, byte[] next) {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.writeBytes(first);
    both.writeBytes("\n".getBytes(UTF_8));
    both.writeBytes(next);
    return both.toByteArray();
  }

  private void writeTo(Path jar) throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      zip.putNextEntry(entry(JarFile.MANIFEST_NAME));
      manifest.write(zip);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(entry(file.getKey()));
        zip.write(file.getValue());
      }
    }
  }

  private static ZipEntry entry(String name) {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(TIME);
    return entry;
  }
}
