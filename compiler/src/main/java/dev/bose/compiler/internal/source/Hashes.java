package dev.bose.compiler.internal.source;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** Short names made from content. */
public final class Hashes {
  private Hashes() {}

  /** {@code length} lower-case letters and digits that depend on all of {@code content}. */
  public static String of(String content, int length) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(content.getBytes(StandardCharsets.UTF_8));
      String digits = new BigInteger(1, digest).toString(36);
      return digits.substring(digits.length() - length);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
