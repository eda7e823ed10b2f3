package dev.bose.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.build.RunnableJar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TimeZone;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunnableJarTest {
  @TempDir Path folder;

  private void write(String name, String text) throws IOException {
    Folders.write(folder.resolve(name), text.getBytes(UTF_8));
  }

  private Path pack(String name) throws IOException {
    Path jar = folder.resolve(name);
    RunnableJar.write(jar, List.of(folder.resolve("a"), folder.resolve("b")), "app.Main", Map.of());
    return jar;
  }

  @Test
  void mergesTheClassPath() throws Exception {
    write("a/META-INF/services/Driver", "First");
    write("b/META-INF/services/Driver", "Second");
    write("a/settings", "mine");
    write("b/settings", "theirs");
    write("b/META-INF/MANIFEST.MF", "Main-Class: other.Main\nMulti-Release: true\n");
    write("b/META-INF/VENDOR.SF", "");
    write("b/module-info.class", "");
    write("b/META-INF/bose/sources/widgets/Card.java.txt", "");

    try (JarFile jar = new JarFile(pack("app.jar").toFile())) {
      assertThat(jar.stream().map(JarEntry::getName))
          .containsExactly(
              "META-INF/MANIFEST.MF",
              "META-INF/",
              "META-INF/services/",
              "META-INF/services/Driver",
              "settings");
      assertThat(jar.getInputStream(jar.getEntry("META-INF/services/Driver")))
          .hasContent("First\nSecond");
      assertThat(jar.getInputStream(jar.getEntry("settings"))).hasContent("mine");
      assertThat(jar.getManifest().getMainAttributes().getValue("Main-Class"))
          .isEqualTo("app.Main");
      assertThat(jar.isMultiRelease()).isTrue();
    }
  }

  @Test
  void neitherTimeNorZoneChangesItsBytes() throws Exception {
    write("a/file", "text");
    Path first = pack("first.jar");
    Files.setLastModifiedTime(folder.resolve("a/file"), FileTime.fromMillis(0));
    TimeZone zone = TimeZone.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
    try {
      assertThat(pack("second.jar")).hasSameBinaryContentAs(first);
    } finally {
      TimeZone.setDefault(zone);
    }
  }
}
