package dev.bose.testkit.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessMode;
import java.nio.file.DirectoryStream;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.io.FileSystem;

/** What {@code import} reads: the site's files by their URL's path, and the kit's own DOM. */
final class Modules implements FileSystem {
  /** The folder in which the kit's own scripts appear. */
  static final String KIT = "/.testkit/";

  private final Http http;
  private final Map<String, byte[]> loaded = new HashMap<>();

  Modules(Http http) {
    this.http = http;
  }

  private byte[] content(Path file) throws IOException {
    String path = file.normalize().toString().replace('\\', '/');
    byte[] content = loaded.get(path);
    if (content == null) {
      content = path.startsWith(KIT) ? resource(path.substring(KIT.length())) : download(path);
      loaded.put(path, content);
    }
    return content;
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Modules.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new NoSuchFileException(name);
      }
      return in.readAllBytes();
    }
  }

  private byte[] download(String path) throws IOException {
    HttpResponse<String> response = http.send(http.resolve(path.replace(" ", "%20")), null);
    if (response.statusCode() != 200) {
      throw new NoSuchFileException(path);
    }
    return response.body().getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public Path parsePath(URI uri) {
    return parsePath(uri.getPath());
  }

  @Override
  public Path parsePath(String path) {
    return Path.of(path.replaceFirst("\\?.*", ""));
  }

  @Override
  public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... options)
      throws IOException {
    content(path);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return new Reader(ByteBuffer.wrap(content(path)));
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options)
      throws IOException {
    return Map.of("isRegularFile", true, "isDirectory", false, "size", (long) content(path).length);
  }

  @Override
  public Path toAbsolutePath(Path path) {
    return Path.of("/").resolve(path);
  }

  @Override
  public Path toRealPath(Path path, LinkOption... options) {
    return toAbsolutePath(path).normalize();
  }

  @Override
  public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
    throw new IOException("A page cannot write files");
  }

  @Override
  public void delete(Path path) throws IOException {
    throw new IOException("A page cannot write files");
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path folder, DirectoryStream.Filter<? super Path> filter) throws IOException {
    throw new IOException("A page cannot list files");
  }

  private static final class Reader implements SeekableByteChannel {
    private final ByteBuffer content;

    Reader(ByteBuffer content) {
      this.content = content;
    }

    @Override
    public int read(ByteBuffer target) {
      if (!content.hasRemaining()) {
        return -1;
      }
      int count = Math.min(target.remaining(), content.remaining());
      target.put(content.slice(content.position(), count));
      content.position(content.position() + count);
      return count;
    }

    @Override
    public long position() {
      return content.position();
    }

    @Override
    public SeekableByteChannel position(long position) {
      content.position(Math.toIntExact(position));
      return this;
    }

    @Override
    public long size() {
      return content.limit();
    }

    @Override
    public int write(ByteBuffer source) {
      throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
      throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
      return true;
    }

    @Override
    public void close() {}
  }
}
