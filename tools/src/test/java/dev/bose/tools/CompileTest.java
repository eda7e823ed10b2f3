package dev.bose.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompileTest {
  @TempDir Path folder;

  @Test
  void onlyALibraryCarriesItsSources() throws Exception {
    App app = new App(folder);
    Path carried = app.directory.resolve("target/bose/resources/META-INF/bose/sources");
    app.run("compile");
    assertThat(carried.resolve("app/Main.java.txt")).exists();

    app.textPage("Index", "now it has both a page and a main method");
    app.run("compile", "--javac", "--release", "--javac", "17");
    assertThat(app.directory.resolve("target/bose/java/app/pages/Index.java")).exists();
    assertThat(carried.resolve("app/Main.java.txt")).doesNotExist();
    assertThat(carried.resolve("index")).doesNotExist();
  }

  @Test
  void anOldLanguageLevelIsExplained() throws Exception {
    App app = new App(folder);
    assertThatThrownBy(() -> app.run("compile", "--javac", "--release", "--javac", "11"))
        .hasMessageContaining("compiled as Java 11. Set its release to 17 or later");
  }
}
