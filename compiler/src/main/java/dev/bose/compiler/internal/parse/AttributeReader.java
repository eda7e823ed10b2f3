package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/** Reads the attributes of a start tag. */
final class AttributeReader {
  private static final Pattern REFERENCE = Pattern.compile("&(?:amp|lt|gt|quot|apos|#\\d+);");

  private final Cursor in;

  AttributeReader(Cursor in) {
    this.in = in;
  }

  /** Reads to the end of the tag, and says whether it closed itself with a slash. */
  boolean read(Node.Element element) {
    Set<String> seen = new HashSet<>();
    while (true) {
      in.skipSpace();
      if (in.take("/>")) {
        return true;
      }
      if (in.take(">")) {
        return false;
      }
      int start = in.at;
      String name = in.name("an attribute's name");
      if (!name.matches("[^\"'<]+")) {
        throw new Problem(
            ErrorCode.MALFORMED_TAG,
            in.done() ? element.span() : in.source.span(start, start + 1),
            element.name());
      }
      Span span = in.spanFrom(start);
      if (!seen.add(name.toLowerCase(Locale.ROOT))) {
        throw new Problem(ErrorCode.REPEATED_ATTRIBUTE, span, name);
      }
      in.skipSpace();
      boolean hasValue = in.take("=");
      in.skipSpace();
      if (name.toLowerCase(Locale.ROOT).startsWith("bose:")) {
        MappedText value = hasValue ? java(element) : new MappedText(in.source.source());
        element.directives().add(DirectiveReader.read(element, name, value, span, in.expressions));
      } else {
        String spelt =
            element.namespace() == Node.Namespace.HTML ? name.toLowerCase(Locale.ROOT) : name;
        Attribute attribute = new Attribute(spelt, hasValue ? value(element) : List.of(), span);
        if (attribute.constant() == null) {
          checkSafe(element, attribute);
        }
        element.attributes().add(attribute);
      }
    }
  }

  private List<Node> value(Node.Element element) {
    char quote = in.peek(0);
    if (quote != '"' && quote != '\'') {
      return in.run(() -> in.seesSpace() || in.sees(">") || in.sees("/>"), true);
    }
    in.at++;
    List<Node> value = in.run(() -> in.peek(0) == quote, true);
    if (!in.take(String.valueOf(quote))) {
      throw new Problem(ErrorCode.MALFORMED_TAG, element.span(), element.name());
    }
    return value;
  }

  /** Reads a directive's value. Inside brackets, a quote starts a string and does not end it. */
  private MappedText java(Node.Element element) {
    char quote = in.peek(0);
    int start = in.at;
    if (quote != '"' && quote != '\'') {
      if (in.sees("${")) {
        in.hole();
      } else {
        in.name("a directive");
      }
      return in.source.slice(start, in.at);
    }
    int end = JavaScanner.find(in.text, start + 1, quote);
    // With unbalanced brackets, javac says best what is wrong with the text up to the next quote.
    end = end >= 0 ? end : in.text.indexOf(quote, start + 1);
    if (end < 0) {
      throw new Problem(ErrorCode.MALFORMED_TAG, element.span(), element.name());
    }
    in.at = end + 1;
    return decoded(in.source.slice(start + 1, end));
  }

  private static MappedText decoded(MappedText value) {
    String text = value.toString();
    MappedText java = new MappedText(value.source());
    Matcher reference = REFERENCE.matcher(text);
    int at = 0;
    while (at < text.length()) {
      if (reference.region(at, text.length()).lookingAt()) {
        java.append(Parser.unescapeEntities(reference.group(), true), value.origin(at));
        at = reference.end();
      } else {
        int next = JavaScanner.skip(text, at);
        java.append(value, at, next);
        at = next;
      }
    }
    return java;
  }

  private static void checkSafe(Node.Element element, Attribute attribute) {
    checkBindable(element, attribute.name(), attribute.span());
    if (Tags.isUrlAttribute(element, attribute.name())
        && attribute.value().get(0) instanceof Node.Text start
        && start
            .text()
            .replaceAll("[\\x00-\\x20]", "")
            .matches("(?is)(javascript|vbscript):.*|data:(text/html|image/svg|[^,]*script).*")) {
      throw new Problem(
          ErrorCode.UNSAFE_HOLE, attribute.span(), "a URL that is a script or a document");
    }
  }

  /** Refuses data in an attribute whose value the browser runs or parses. */
  static void checkBindable(Node.Element element, String name, Span span) {
    String lower = name.toLowerCase(Locale.ROOT);
    boolean animates =
        (element.name().equals("set") || element.name().equals("animate"))
            && lower.equals("attributename");
    if (lower.startsWith("on") || lower.equals("srcdoc") || lower.startsWith("bose:") || animates) {
      throw new Problem(ErrorCode.UNSAFE_HOLE, span, "the attribute " + name);
    }
  }
}
