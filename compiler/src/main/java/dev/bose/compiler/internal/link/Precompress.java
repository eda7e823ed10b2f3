package dev.bose.compiler.internal.link;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.bose.compiler.internal.source.Output;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Compresses the assets once, at the highest levels, so that no request has to. */
public final class Precompress {
  private Precompress() {}

  /** Adds a {@code .gz} beside each asset, and a {@code .br} where the platform has the encoder. */
  public static void apply(Output output) {
    boolean brotli = hasBrotli();
    var compressed = new TreeMap<String, byte[]>();
    for (Map.Entry<String, byte[]> file : output.resources().entrySet()) {
      String path = file.getKey();
      if (path.startsWith(Output.ASSETS) && !path.endsWith(".gz") && !path.endsWith(".br")) {
        try {
          compressed.put(path + ".gz", gzip(file.getValue()));
          if (brotli) {
            compressed.put(
                path + ".br",
                Encoder.compress(file.getValue(), new Encoder.Parameters().setQuality(11)));
          }
        } catch (IOException e) {
          throw new UncheckedIOException("Cannot compress " + path, e);
        }
      }
    }
    output.resources().putAll(compressed);
  }

  private static boolean hasBrotli() {
    try {
      return Brotli4jLoader.isAvailable();
    } catch (LinkageError unsupportedPlatform) {
      return false;
    }
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    var buffer = new ByteArrayOutputStream();
    try (var out = new BestGzip(buffer)) {
      out.write(bytes);
    }
    return buffer.toByteArray();
  }

  private static final class BestGzip extends GZIPOutputStream {
    BestGzip(ByteArrayOutputStream buffer) throws IOException {
      super(buffer);
      def.setLevel(Deflater.BEST_COMPRESSION);
    }
  }
}
