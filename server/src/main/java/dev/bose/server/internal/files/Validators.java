package dev.bose.server.internal.files;

import dev.bose.internal.render.Body;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Entity tags. They are weak, since one stands for a body in every encoding. */
public final class Validators {
  private Validators() {}

  /** A tag for these bytes: two checksums that processors compute in hardware, 64 bits in all. */
  public static String tag(Body body) {
    CRC32 high = new CRC32();
    CRC32C low = new CRC32C();
    body.addTo(high);
    body.addTo(low);
    return tag(body.length(), high.getValue() << 32 | low.getValue());
  }

  static String tag(long size, long version) {
    return "W/\"" + Long.toHexString(size) + "-" + Long.toHexString(version) + "\"";
  }

  /** Sets the response's tag, and status 304 if the client already has it. */
  public static boolean notModified(Context context, String tag) {
    context.res().setHeader("ETag", tag);
    String held = context.req().getHeader("If-None-Match");
    if (held == null || !(held.equals("*") || held.contains(tag.substring(2)))) {
      return false;
    }
    context.status(HttpStatus.NOT_MODIFIED);
    return true;
  }
}
