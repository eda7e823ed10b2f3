package dev.bose.server.internal.security;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The app's keys. A key is generated only when first needed, so most apps never write a file. */
public final class Secrets {
  private static final Logger LOG = LoggerFactory.getLogger("dev.bose");
  private static final SecureRandom RANDOM = new SecureRandom();
  private static final int MIN_LENGTH = 32;

  private final @Nullable String current;
  private final List<String> previous = new ArrayList<>();
  private final Path file;
  private volatile @Nullable Sealer sealer;

  /**
   * Checks the secrets now, so that a weak one stops the app from starting.
   *
   * @param previous retired secrets that still open tokens, separated by white space
   */
  public Secrets(@Nullable String current, @Nullable String previous, Path dataFolder) {
    this.current = current == null ? null : checked("BOSE_SECRET", current);
    this.file = dataFolder.resolve("bose-secret");
    if (previous != null) {
      for (String secret : previous.split("\\s+", -1)) {
        this.previous.add(checked("Each secret in BOSE_SECRET_PREVIOUS", secret));
      }
    }
  }

  private static String checked(String name, String secret) {
    if (secret.length() < MIN_LENGTH || secret.chars().anyMatch(Character::isWhitespace)) {
      throw new IllegalArgumentException(
          "%s must have at least %d characters, and no spaces. Make one with: openssl rand -hex 32"
              .formatted(name, MIN_LENGTH));
    }
    return secret;
  }

  public Sealer sealer() {
    Sealer known = sealer;
    return known != null ? known : create();
  }

  private synchronized Sealer create() {
    Sealer known = sealer;
    if (known == null) {
      List<String> secrets = new ArrayList<>(previous);
      secrets.add(0, current != null ? current : stored());
      known = new Sealer(secrets);
      sealer = known;
    }
    return known;
  }

  private String stored() {
    try {
      if (!Files.exists(file)) {
        generate();
      }
      return checked(file.toString(), Files.readString(file).strip());
    } catch (IOException e) {
      LOG.warn(
          "BOSE_SECRET is not set and {} cannot be used ({}). Open pages will lose their actions"
              + " when this server restarts.",
          file,
          e.toString());
      return random(32);
    }
  }

  /** Servers that share the folder and start together all end up with the first one's key. */
  private void generate() throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().getParent());
    // Only its owner can read a temporary file, and the key's file inherits that.
    Path draft = Files.createTempFile(folder, "bose-secret", ".tmp");
    try {
      Files.writeString(draft, random(32) + "\n");
      publish(draft);
      LOG.info("BOSE_SECRET is not set, so a key was generated and kept in {}", file);
    } catch (FileAlreadyExistsException lostRace) {
      LOG.debug("Another server generated {} first", file);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private void publish(Path draft) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (UnsupportedOperationException | FileSystemException noLink) {
      Files.move(draft, file);
    }
  }

  /** So many unguessable bytes, as base64url. */
  public static String random(int count) {
    byte[] bytes = new byte[count];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }
}
