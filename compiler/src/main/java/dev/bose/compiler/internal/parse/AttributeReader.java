package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import java.util.ArrayList;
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

  private static final String CLASS = "bose:class:";
  private static final String STYLE = "bose:style:";
  private static final String BIND = "bose:bind:";

  private final Cursor in;

  AttributeReader(Cursor in) {
    this.in = in;
  }

  /** Reads to the end of the tag, and says whether it closed itself with a slash. */
  boolean read(Node.Element element) {
    Set<String> seen = new HashSet<>();
    List<Attribute> spelledOut = new ArrayList<>();
    while (true) {
      in.skipSpace();
      boolean closed = in.take("/>");
      if (closed || in.take(">")) {
        spelledOut.forEach(attribute -> merge(element, attribute));
        return closed;
      }
      int start = in.at;
      if (in.sees(CLASS + "${")) {
        spelledOut.add(computedClass(element));
        continue;
      }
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
      if (hasValue && (name.startsWith(BIND) || name.startsWith(STYLE)) && seesTextWithHoles()) {
        spelledOut.add(textWithHoles(element, name, span));
      } else if (name.toLowerCase(Locale.ROOT).startsWith("bose:")) {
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

  /** Whether the value at the cursor is like {@code "${n}%"}, which cannot be Java. */
  private boolean seesTextWithHoles() {
    char quote = in.peek(0);
    int hole = in.text.indexOf("${", in.at);
    if ((quote != '"' && quote != '\'') || hole < 0) {
      return false;
    }
    String before = in.text.substring(in.at + 1, hole);
    if (before.indexOf(quote) >= 0 || before.indexOf('"') >= 0) {
      return false;
    }
    int end = JavaScanner.find(in.text, hole + 2, '}');
    return end >= 0
        && !(before.isBlank() && in.text.substring(end + 1).stripLeading().indexOf(quote) == 0);
  }

  /** Reads such a value as the ordinary attribute that says the same. */
  private Attribute textWithHoles(Node.Element element, String directive, Span span) {
    List<Node> value = new ArrayList<>(value(element));
    if (directive.startsWith(STYLE)) {
      value.add(0, new Node.Text(directive.substring(STYLE.length()) + ":"));
      return new Attribute("style", value, span);
    }
    Attribute attribute = new Attribute(directive.substring(BIND.length()), value, span);
    checkSafe(element, attribute);
    return attribute;
  }

  /** Reads {@code bose:class:${name}="condition"} as a hole of the class attribute. */
  private Attribute computedClass(Node.Element element) {
    int start = in.at;
    in.at += CLASS.length();
    MappedText name = JavaScanner.tidy(in.hole());
    Span span = in.spanFrom(start);
    if (!in.take("=")) {
      throw new Problem(ErrorCode.EMPTY_EXPRESSION, span);
    }
    MappedText condition = DirectiveReader.unwrapped(java(element));
    MappedText choice =
        new MappedText(name.source())
            .append('(', span.start())
            .append(condition, 0, condition.length())
            .append(") ? ", span.start())
            .append(name, 0, name.length())
            .append(" : \"\"", span.end() - 1);
    return new Attribute("class", List.of(new Node.Hole(in.expressions.java(choice, span))), span);
  }

  /** A class or a style adds to the one that is written; any other attribute replaces it. */
  private static void merge(Node.Element element, Attribute added) {
    Attribute written = element.attribute(added.name());
    List<Node> value = new ArrayList<>();
    if (written != null && added.name().matches("class|style")) {
      value.addAll(written.value());
      value.add(new Node.Text(added.name().equals("class") ? " " : ";"));
    }
    value.addAll(added.value());
    element.attributes().remove(written);
    element.attributes().add(new Attribute(added.name(), value, added.span()));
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

  /** Reads a directive's value. Inside brackets or after an operator, a quote starts a string. */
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
    int end = JavaScanner.findClosing(in.text, start + 1, quote);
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
