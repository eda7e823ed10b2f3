package dev.bose.server.internal.files;

import java.util.Locale;
import java.util.Map;
import org.eclipse.jetty.http.MimeTypes;

/** Content types by file name. */
final class MediaTypes {
  /** What Jetty's table lacks, or has in an older form. */
  private static final Map<String, String> RECENT =
      Map.of(
          "js", "text/javascript",
          "mjs", "text/javascript",
          "map", "application/json",
          "md", "text/markdown",
          "vtt", "text/vtt",
          "webmanifest", "application/manifest+json");

  private MediaTypes() {}

  static String of(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String type = RECENT.getOrDefault(extension, MimeTypes.DEFAULTS.getMimeByExtension(name));
    if (type == null) {
      return "application/octet-stream";
    }
    return type.startsWith("text/") ? type + ";charset=utf-8" : type;
  }
}
