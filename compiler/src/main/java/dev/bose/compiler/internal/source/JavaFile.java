package dev.bose.compiler.internal.source;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;

/** Java text that javac reads from memory. */
public final class JavaFile extends SimpleJavaFileObject {
  private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

  private final String path;
  private final MappedText text;
  private final String content;
  private @Nullable Set<String> words;

  /** A file at {@code path} below the source root, like {@code app/Cart.java}. */
  public JavaFile(String path, MappedText text) {
    super(uri(path), Kind.SOURCE);
    this.path = path;
    this.text = text;
    this.content = text.toString();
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

  public String content() {
    return content;
  }

  /** All that could be an identifier, in strings and comments too. */
  public Set<String> words() {
    if (words == null) {
      words = WORD.matcher(content).results().map(MatchResult::group).collect(Collectors.toSet());
    }
    return words;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return content;
  }
}
