package dev.bose.server.internal.security;

import io.javalin.http.Context;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells whether another site made the browser send a request. */
public final class CrossSite {
  private static final Pattern ORIGIN = Pattern.compile("(https?)://([^/\\s@?#]+)");
  private static final Pattern FORWARDED_HOST = Pattern.compile("(?i)\\bhost=\"?([^\";,\\s]+)");

  private CrossSite() {}

  /** An origin in the form that browsers send. */
  public static String origin(String text) {
    String origin = text.toLowerCase(Locale.ROOT).replaceFirst("/$", "");
    if (!ORIGIN.matcher(origin).matches()) {
      throw new IllegalArgumentException(
          "An origin looks like https://example.com, with no path, but this is: " + text);
    }
    return origin;
  }

  public static boolean test(Context context, Set<String> trusted) {
    String origin = context.header("Origin");
    if (origin != null && trusted.contains(origin)) {
      return false;
    }
    // The browser's own verdict needs no knowledge of our address, so no proxy can upset it.
    String site = context.header("Sec-Fetch-Site");
    if (site != null) {
      return !site.equals("same-origin") && !site.equals("none");
    }
    // Browsers send that header only to secure addresses, and Origin with every post. A client that
    // sends neither is no browser, and has no one else's cookies to misuse.
    if (origin == null) {
      return false;
    }
    Matcher from = ORIGIN.matcher(origin);
    return !from.matches()
        || !(isHost(from, context.header("Host")) || isHost(from, forwardedHost(context)));
  }

  private static @Nullable String forwardedHost(Context context) {
    Matcher standard =
        FORWARDED_HOST.matcher(Objects.requireNonNullElse(context.header("Forwarded"), ""));
    String hosts = standard.find() ? standard.group(1) : context.header("X-Forwarded-Host");
    return hosts == null ? null : hosts.split(",", 2)[0].strip();
  }

  private static boolean isHost(Matcher origin, @Nullable String host) {
    String usualPort = origin.group(1).equals("https") ? ":443" : ":80";
    return origin.group(2).equalsIgnoreCase(host)
        || (origin.group(2) + usualPort).equalsIgnoreCase(host);
  }
}
