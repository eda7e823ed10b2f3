package dev.bose.server.internal;

import java.util.regex.Pattern;

/**
 * The prefix under which browsers see the app.
 *
 * @param prefix empty, or like {@code /shop}
 */
public record BasePath(String prefix) {
  private static final Pattern SEGMENTS = Pattern.compile("(/[\\w~-][\\w.~-]*)*");

  /** Reads a prefix as people write it, with or without a slash at either end. */
  public static BasePath parse(String text) {
    String prefix = ("/" + text).replaceAll("/+", "/").replaceFirst("/$", "");
    if (!SEGMENTS.matcher(prefix).matches()) {
      throw new IllegalArgumentException(
          "The base path (BOSE_BASE_PATH) must be a path like /shop, made of ASCII letters,"
              + " digits and - _ . ~, but it is: "
              + text);
    }
    return new BasePath(prefix);
  }

  /** Whether {@code url} is the prefix or lies under it. */
  public boolean leads(String url) {
    return url.startsWith(prefix)
        && (url.length() == prefix.length() || "/?#".indexOf(url.charAt(prefix.length())) >= 0);
  }

  /** Puts the prefix before a path from the root that lacks it. Other URLs stay as they are. */
  public String apply(String url) {
    return url.startsWith("/") && !url.startsWith("//") && !leads(url) ? prefix + url : url;
  }

  /** Takes the prefix off a path that it {@linkplain #leads leads}. */
  public String strip(String path) {
    return path.length() == prefix.length() ? "/" : path.substring(prefix.length());
  }
}
