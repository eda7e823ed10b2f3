package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.parse.Node.Element;
import dev.bose.compiler.internal.parse.Node.Namespace;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads a template's tags into a tree. It takes the end tags that HTML lets authors leave out, and
 * refuses the mistakes that a browser would quietly repair.
 */
final class MarkupReader {
  private static final int MAX_DEPTH = 200;
  private static final Set<String> HOLDS_HTML = Set.of("foreignobject", "desc", "title", "mtext");

  private final Cursor in;
  private final List<Node> roots = new ArrayList<>();
  private final Deque<Element> open = new ArrayDeque<>();
  private @Nullable Element endedParagraph;

  MarkupReader(Cursor in) {
    this.in = in;
  }

  List<Node> read() {
    while (!in.done()) {
      if (in.sees("<!")) {
        declaration();
      } else if (in.sees("</") && seesTag()) {
        endTag();
      } else if (seesTag()) {
        startTag();
      } else {
        siblings().addAll(in.run(() -> seesTag() || in.sees("<!"), false));
      }
    }
    open.forEach(MarkupReader::checkMayBeLeftOpen);
    return roots;
  }

  private boolean seesTag() {
    int name = in.peek(1) == '/' ? 2 : 1;
    char c = Character.toLowerCase(in.peek(name));
    return in.peek(0) == '<' && ((c >= 'a' && c <= 'z') || (c == '$' && in.peek(name + 1) == '{'));
  }

  private List<Node> siblings() {
    return open.isEmpty() ? roots : open.element().children();
  }

  private void declaration() {
    int start = in.at;
    String end = in.sees("<!--") ? "-->" : ">";
    String markup = in.rawUntil(end, "a comment") + end;
    if (!in.take(end)) {
      throw new Problem(
          ErrorCode.UNCLOSED_ELEMENT, in.source.span(start, start + 2), "The comment", end);
    }
    // A space keeps an author's comment from reading as one of the framework's markers.
    siblings().add(new Node.Verbatim(markup.replaceFirst("^<!--(?=[\\[\\],=!])", "<!-- ")));
  }

  private void startTag() {
    int start = in.at++;
    String written = in.name("a tag's name");
    String lower = written.toLowerCase(Locale.ROOT);
    boolean endsParagraph = false;
    while (!open.isEmpty() && Tags.ends(open.element().name(), lower)) {
      endsParagraph |= open.pop().is("p");
    }
    Namespace namespace = namespace(lower);
    Element element =
        new Element(
            namespace == Namespace.HTML ? lower : written,
            namespace,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            in.spanFrom(start));
    endedParagraph = endsParagraph ? element : endedParagraph;
    siblings().add(element);
    if (new AttributeReader(in).read(element) || Tags.isVoid(element)) {
      return;
    }
    if (open.size() == MAX_DEPTH) {
      throw new Problem(ErrorCode.TEMPLATE_TOO_DEEP, element.span(), MAX_DEPTH);
    }
    open.push(element);
    if (Tags.swallowsNewline(element)) {
      in.take("\n");
    }
    if (Tags.isRawText(element)) {
      element.children().add(new Node.Text(in.rawUntil("</" + lower, "a <" + lower + ">")));
    } else if (Tags.isTextOnly(element)) {
      element.children().addAll(in.run(() -> in.sees("</" + lower), false));
    }
  }

  private Namespace namespace(String lower) {
    if (lower.equals("svg") || lower.equals("math")) {
      return lower.equals("svg") ? Namespace.SVG : Namespace.MATH;
    }
    Element parent = open.peek();
    if (parent == null || parent.namespace() == Namespace.HTML) {
      return Tags.isSvgOnly(lower) ? Namespace.SVG : Namespace.HTML;
    }
    return HOLDS_HTML.contains(parent.name().toLowerCase(Locale.ROOT))
        ? Namespace.HTML
        : parent.namespace();
  }

  private void endTag() {
    int start = in.at;
    in.at += 2;
    String name = in.name("a tag's name");
    in.skipSpace();
    if (!in.take(">")) {
      throw new Problem(ErrorCode.MALFORMED_TAG, in.spanFrom(start), "/" + name);
    }
    if (open.stream().noneMatch(element -> element.name().equalsIgnoreCase(name))) {
      if (name.equalsIgnoreCase("p") && endedParagraph != null) {
        throw new Problem(
            ErrorCode.MISNESTED, endedParagraph.span(), "<" + endedParagraph.name() + ">", "p");
      }
      throw new Problem(ErrorCode.STRAY_END_TAG, in.spanFrom(start), name);
    }
    while (!open.element().name().equalsIgnoreCase(name)) {
      checkMayBeLeftOpen(open.pop());
    }
    open.pop();
  }

  private static void checkMayBeLeftOpen(Element element) {
    if (!Tags.hasOptionalEnd(element)) {
      throw new Problem(
          ErrorCode.UNCLOSED_ELEMENT,
          element.span(),
          "<" + element.name() + ">",
          "</" + element.name() + ">");
    }
  }
}
