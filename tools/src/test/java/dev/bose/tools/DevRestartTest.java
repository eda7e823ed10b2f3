package dev.bose.tools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bose.tools.internal.Failure;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DevRestartTest {
  @TempDir Path folder;

  @Test
  void startsOnBrokenSourcesAndOutlivesTheApp() throws Exception {
    App app = new App(folder);
    app.page("Index", "static Html page( {");
    RunningDevServer server = new RunningDevServer(app);
    try {
      assertThat(server.await("/", 500).body()).contains("Index.java:5:");
      String origin = server.origin();

      app.main("throw new IllegalStateException(\"no database\");");
      app.textPage("Index", "home");
      assertThat(server.await("/", "no database").body()).contains("Main.java:8");

      app.main("");
      server.await("/", "home");

      app.main("config.routes.get(\"/added\", context -> context.result(\"mine\"));");
      server.await("/added", "mine");
      assertThat(server.origin()).isEqualTo(origin);
    } finally {
      server.stop();
    }
  }

  @Test
  void explainsABusyPort() throws Exception {
    App app = new App(folder);
    try (ServerSocket other = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String port = Integer.toString(other.getLocalPort());
      assertThatThrownBy(() -> app.run("dev", "--port", port))
          .isInstanceOf(Failure.class)
          .hasMessageContainingAll("127.0.0.1:" + port, "already in use", "-Dbose.port");
    }
  }

  @Test
  void refusesAPortThatIsNoNumber() {
    assertThatThrownBy(() -> new App(folder).run("dev", "--port", "70000"))
        .hasMessageContaining("from 0 to 65535");
  }
}
