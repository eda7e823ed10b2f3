package dev.bose.server.internal.security;

import dev.bose.internal.render.Body;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.parser.Parser;

/** Fills in a content security policy for one response. */
public final class Policy {
  /** Allows nothing foreign, and nothing inline but what the server rendered. */
  public static final String STRICT =
      "default-src 'self'; script-src 'self' 'nonce-{nonce}'; style-src 'self' 'nonce-{nonce}';"
          + " style-src-attr {styles}; img-src 'self' data:; font-src 'self' data:;"
          + " object-src 'none'; base-uri 'none'; frame-ancestors 'self'";

  private static final Pattern STYLE = Pattern.compile("\\sstyle=(?:\"([^\"]*)\"|'([^']*)')");

  /** More hashes than this would bring the headers near the 4 KB that proxies often allow. */
  private static final int MAX_HASHES = 40;

  private Policy() {}

  public static String fill(String policy, String nonce, Body page) {
    String filled = policy.replace("{nonce}", nonce);
    return filled.contains("{styles}")
        ? filled.replace("{styles}", styles(page.toArray()))
        : filled;
  }

  /** An attribute cannot carry a nonce, and {@code bose:style} is first painted as one. */
  private static String styles(byte[] page) {
    List<String> values =
        STYLE
            .matcher(new String(page, StandardCharsets.UTF_8))
            .results()
            .map(found -> found.group(found.group(1) == null ? 2 : 1))
            .distinct()
            .limit(MAX_HASHES + 1)
            .toList();
    if (values.isEmpty() || values.size() > MAX_HASHES) {
      return values.isEmpty() ? "'none'" : "'unsafe-inline'";
    }
    return values.stream()
        .map(value -> "'sha256-" + sha256(Parser.unescapeEntities(value, true)) + "'")
        .collect(Collectors.joining(" ", "'unsafe-hashes' ", ""));
  }

  private static String sha256(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }
}
