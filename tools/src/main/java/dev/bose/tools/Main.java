package dev.bose.tools;

import dev.bose.tools.internal.Failure;
import dev.bose.tools.internal.cli.CommandLine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs {@code create}, {@code compile}, {@code dev}, {@code jar} or {@code export}. */
public final class Main {
  private Main() {}

  /** Takes a command and its options; {@code help} lists them. Exits with 1 if it fails. */
  public static void main(String[] args) throws IOException, InterruptedException {
    try {
      CommandLine.run(Path.of("").toAbsolutePath(), List.of(args), System.out::println);
    } catch (Failure e) {
      System.err.println(e.text());
      System.exit(1);
    }
  }
}
