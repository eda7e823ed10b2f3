package dev.bose.server.internal;

import dev.bose.internal.action.Limits;
import java.time.Duration;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the app set on its plugin. */
public final class Settings {
  public final Services services = new Services();

  /** Finds the route table and the files, so a dev server or a test can bring its own. */
  public final ClassLoader loader =
      Objects.requireNonNullElse(
          Thread.currentThread().getContextClassLoader(), Settings.class.getClassLoader());

  public @Nullable String basePath;
  public Duration stopTimeout = Duration.ofSeconds(10);
  public final Set<String> trustedOrigins = new HashSet<>();
  public @Nullable String policy;
  public Limits limits = Limits.DEFAULT;
  public long maxUploadSize = 10_000_000;

  /** Whether shared and session values are kept in memory only. */
  public boolean inMemory;

  /** Javalin's {@code http.maxRequestSize}. */
  public long maxBodySize;

  /** A system property, else the environment variable of that name; null if blank. */
  public static @Nullable String variable(String name) {
    String value = System.getProperty(name, System.getenv(name));
    return value == null || value.isBlank() ? null : value.strip();
  }
}
