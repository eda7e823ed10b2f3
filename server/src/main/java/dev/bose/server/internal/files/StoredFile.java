package dev.bose.server.internal.files;

import java.io.IOException;
import java.io.InputStream;

/** A file that can be served, with an entity tag that changes when its content does. */
public record StoredFile(String name, long size, String tag, Content content) {
  /** Opens the file's bytes. */
  public interface Content {
    InputStream open() throws IOException;
  }
}
