package dev.bose.tools.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintStream;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** One line between a command and the app's process, on that process's standard input or output. */
public record Message(Kind kind, String text) {
  /** Sets a message apart from what the app prints, which may precede it on the line. */
  public static final String MARK = "\0bose ";

  /** What a message means, and what its text holds. */
  public enum Kind {
    /** From the app: it listens at this URL. */
    STARTED,
    /** From the app: it cannot start or export, for this reason. */
    FAILED,
    /** From the app: another program has this port. */
    BUSY,
    /** From the app: it has written this many pages. */
    EXPORTED,
    /** From the app: it still holds objects of classes that were replaced. */
    STALE,
    /** To the app: load these classes again. Each line names those that share a loader. */
    RELOAD,
    /** To the app: show this error in place of its pages. */
    BROKEN
  }

  /** The message that starts at {@link #MARK} in {@code line}, if any. */
  public static @Nullable Message read(String line) {
    int start = line.indexOf(MARK);
    if (start < 0) {
      return null;
    }
    String[] parts = line.substring(start + MARK.length()).split(" ", 2);
    return new Message(
        Kind.valueOf(parts[0]), new String(Base64.getDecoder().decode(parts[1]), UTF_8));
  }

  public void writeTo(PrintStream out) {
    out.println(MARK + kind + " " + Base64.getEncoder().encodeToString(text.getBytes(UTF_8)));
    out.flush();
  }
}
