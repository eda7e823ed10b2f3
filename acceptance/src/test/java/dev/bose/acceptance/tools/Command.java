package dev.bose.acceptance.tools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A process that a user would start in a terminal. */
final class Command implements AutoCloseable {
  /** Only a failing test waits this long; a first run also downloads Maven's plugins. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path log;
  private final Process process;

  Command(Path directory, Path jdk, List<String> command) throws IOException {
    log = Files.createTempFile(Path.of("target"), "command", ".log");
    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    builder.environment().put("JAVA_HOME", jdk.toString());
    builder.environment().put("HOST", "127.0.0.1");
    builder.environment().put("PORT", "0");
    builder
        .environment()
        .merge("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC", (a, b) -> b + " " + a);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits for it to end with that exit code, and gives what it printed. */
  String finish(int code) throws IOException, InterruptedException {
    try (Command running = this) {
      assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
      assertThat(process.exitValue()).as(running.output()).isEqualTo(code);
      return output();
    }
  }

  /** Waits until it prints a server's address. */
  String url() throws IOException, InterruptedException {
    Pattern url = Pattern.compile("http://(localhost|127\\.0\\.0\\.1):[1-9]\\d*/");
    Instant deadline = Instant.now().plus(PATIENCE);
    while (process.isAlive() && Instant.now().isBefore(deadline)) {
      Matcher found = url.matcher(output().replaceFirst("(?s).*(Listening on|Bose is)", ""));
      if (output().matches("(?s).*(Listening on|Bose is).*") && found.find()) {
        return found.group();
      }
      Thread.sleep(100);
    }
    throw new AssertionError("No server started:\n" + output());
  }

  /** Its own process id, and those of its children. */
  List<Long> pids() {
    return Stream.concat(Stream.of(process.toHandle()), process.children())
        .map(ProcessHandle::pid)
        .toList();
  }

  private String output() throws IOException {
    return new String(Files.readAllBytes(log), UTF_8);
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroy();
    children.forEach(ProcessHandle::destroy);
    process.onExit().join();
  }
}
