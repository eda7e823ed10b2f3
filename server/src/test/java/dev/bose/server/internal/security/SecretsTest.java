package dev.bose.server.internal.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SecretsTest {
  private static final String OLD = "o".repeat(32);
  private static final String NEW = "n".repeat(32);
  private static final byte[] MESSAGE = "account 4711".getBytes(UTF_8);

  @TempDir Path data;

  private Sealer sealer(String current, String previous) {
    return new Secrets(current, previous, data).sealer();
  }

  @Test
  void sealedTextHidesItsMessageAndOpensOnlyForItsPurpose() {
    Sealer sealer = sealer(NEW, null);
    String sealed = sealer.seal("/a", MESSAGE);
    assertThat(new String(Base64.getUrlDecoder().decode(sealed), ISO_8859_1))
        .doesNotContain("4711");
    assertThat(sealer.open("/a", sealed)).isEqualTo(MESSAGE);
    assertThat(sealer.open("/b", sealed)).isNull();
    assertThat(sealer.seal("/a", MESSAGE)).isEqualTo(sealed);
    assertThat(sealer.seal("/b", MESSAGE).substring(0, 16)).isNotEqualTo(sealed.substring(0, 16));
  }

  @Test
  void anyChangeIsRefused() {
    Sealer sealer = sealer(NEW, null);
    String sealed = sealer.seal("/a", MESSAGE);
    for (int i = 0; i < sealed.length(); i++) {
      assertThat(sealer.open("/a", sealed.substring(0, i))).isNull();
      for (char c : "ABCDab09-_=!".toCharArray()) {
        String changed = sealed.substring(0, i) + c + sealed.substring(i + 1);
        assertThat(sealer.open("/a", changed) != null).isEqualTo(changed.equals(sealed));
      }
    }
  }

  @Test
  void aRetiredSecretOpensButNoLongerSeals() {
    String before = sealer(OLD, null).seal("/a", MESSAGE);
    Sealer rotated = sealer(NEW, "x".repeat(40) + " " + OLD);
    assertThat(rotated.open("/a", before)).isEqualTo(MESSAGE);
    assertThat(sealer(NEW, null).open("/a", before)).isNull();
    assertThat(sealer(OLD, null).open("/a", rotated.seal("/a", MESSAGE))).isNull();
  }

  @Test
  void aShortSecretIsRefusedWithoutBeingShown() {
    assertThatThrownBy(() -> new Secrets("hunter2", null, data))
        .hasMessageContaining("BOSE_SECRET must have at least 32")
        .hasMessageNotContaining("hunter2");
    assertThatThrownBy(() -> new Secrets(NEW, "short", data))
        .hasMessageContaining("BOSE_SECRET_PREVIOUS");
  }

  @Test
  void aGeneratedKeyIsWrittenOnFirstUseAndOutlivesARestart() throws IOException {
    Secrets secrets = new Secrets(null, null, data);
    assertThat(data).isEmptyDirectory();
    String sealed = secrets.sealer().seal("/a", MESSAGE);
    assertThat(sealer(null, null).open("/a", sealed)).isEqualTo(MESSAGE);
    assertThat(data.toFile().list()).containsExactly("bose-secret");
    if (data.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      assertThat(Files.getPosixFilePermissions(data.resolve("bose-secret")))
          .isEqualTo(PosixFilePermissions.fromString("rw-------"));
    }
  }
}
