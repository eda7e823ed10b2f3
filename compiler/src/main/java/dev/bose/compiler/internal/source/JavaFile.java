package dev.bose.compiler.internal.source;

import java.net.URI;
import java.net.URISyntaxException;
import javax.tools.SimpleJavaFileObject;

/** Java text that javac reads from memory. */
public final class JavaFile extends SimpleJavaFileObject {
  private final String path;
  private final MappedText text;

  /** A file at {@code path} below the source root, like {@code app/Cart.java}. */
  public JavaFile(String path, MappedText text) {
    super(uri(path), Kind.SOURCE);
    this.path = path;
    this.text = text;
  }

  private static URI uri(String path) {
    try {
      return new URI("bose", null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(path, e);
    }
  }

  public String path() {
    return path;
  }

  public MappedText text() {
    return text;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text.toString();
  }
}
