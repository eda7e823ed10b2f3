package dev.bose.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.tools.internal.Folders;
import dev.bose.tools.internal.cli.CommandLine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CreateTest {
  @TempDir Path folder;

  private void run(String... arguments) throws Exception {
    CommandLine.run(folder, List.of(arguments), line -> {});
  }

  @Test
  void fillsAnEmptyFolder() throws Exception {
    Path app = Files.createDirectory(folder.resolve("my-app"));
    run("create", "--name", "my-app");
    assertThat(app.resolve(".gitignore")).content().contains("target/");
    assertThat(app.resolve("pom.xml"))
        .content()
        .contains(">my-app<")
        .containsPattern("version>\\d");
    for (Path file : Folders.list(app).values()) {
      assertThat(file).content().doesNotContain("@name@", "@version@", "${project.version}");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mine/.hidden", "mine"})
  void overwritesNothing(String existing) throws Exception {
    Folders.write(folder.resolve(existing), new byte[] {'x'});
    assertThatThrownBy(() -> run("create", "--name", "mine")).hasMessageContaining("not empty");
    assertThat(Folders.list(folder)).containsOnlyKeys(existing);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", "../up", "a/b", "my app", "1st", "-x", "a<b", "end.", "NUL"})
  void refusesABadName(String name) {
    assertThatThrownBy(() -> run("create", "--name", name)).hasMessageContaining("-Dname=my-app");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void explainsABadCommandLine() {
    assertThatThrownBy(() -> run("create")).hasMessageContaining("needs a name");
    assertThatThrownBy(() -> run("create", "--name")).hasMessage("--name needs a value.");
    assertThatThrownBy(() -> run("create", "--nmae", "a")).hasMessageContaining("no option --nmae");
    assertThatThrownBy(() -> run("make")).hasMessageContainingAll("no command make", "Usage");
    assertThatThrownBy(() -> run("compile")).hasMessageContaining("--sources");
  }
}
