package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.parse.Node.Element;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** Adds the elements that a browser would imply, and drops white space that can never show. */
final class ImpliedElements {
  private static final Set<String> HEAD_CONTENT =
      Set.of("title", "meta", "link", "base", "style", "script");
  private static final Set<String> NEVER_INLINE =
      Set.of("tr", "td", "th", "tbody", "thead", "tfoot", "option", "optgroup");

  private ImpliedElements() {}

  static List<Node> add(List<Node> nodes) {
    List<Node> roots = asDocument(nodes);
    trim(roots);
    visit(roots);
    return roots;
  }

  /** Gives a template that has any of html, head and body all three, after a doctype. */
  private static List<Node> asDocument(List<Node> nodes) {
    Element part =
        elements(nodes).stream()
            .filter(element -> element.is("html") || element.is("head") || element.is("body"))
            .findFirst()
            .orElse(null);
    boolean doctype = nodes.stream().anyMatch(ImpliedElements::isDoctype);
    if (part == null && (!doctype || elements(nodes).isEmpty())) {
      return nodes;
    }
    Element like = part == null ? elements(nodes).get(0) : part;
    List<Node> content = new ArrayList<>(nodes);
    content.removeIf(ImpliedElements::isDoctype);
    Element html = extract(content, "html", like);
    Element head = extract(content, "head", like);
    List<Node> written = new ArrayList<>(content);
    content.clear();
    Element body = extract(written, "body", like, content);
    // What stood before the body and may stand in a head does.
    while (!content.isEmpty() && (isBlank(content.get(0)) || isHeadContent(content.get(0)))) {
      head.children().add(content.remove(0));
    }
    content.addAll(written);
    body.children().addAll(content);
    html.children().addAll(List.of(head, body));
    return new ArrayList<>(List.of(new Node.Verbatim("<!doctype html>"), html));
  }

  /** Takes the element out of {@code nodes}, or makes one. The children of html stay behind. */
  private static Element extract(List<Node> nodes, String name, Element like) {
    int index = indexOf(nodes, name);
    if (index < 0) {
      return implied(name, like);
    }
    Element found = (Element) nodes.remove(index);
    if (name.equals("html")) {
      nodes.addAll(index, found.children());
      found.children().clear();
    }
    return found;
  }

  /** As above, but moves what precedes the element to {@code before} and its children after it. */
  private static Element extract(List<Node> nodes, String name, Element like, List<Node> before) {
    int index = indexOf(nodes, name);
    List<Node> preceding = nodes.subList(0, index < 0 ? nodes.size() : index);
    before.addAll(preceding);
    preceding.clear();
    Element found = extract(nodes, name, like);
    nodes.removeIf(ImpliedElements::isBlank);
    nodes.addAll(0, found.children());
    found.children().clear();
    return found;
  }

  private static int indexOf(List<Node> nodes, String name) {
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i) instanceof Element element && element.is(name)) {
        return i;
      }
    }
    return -1;
  }

  private static void visit(List<Node> nodes) {
    for (Element element : elements(nodes)) {
      List<Node> children = element.children();
      if (Tags.holdsNoText(element)) {
        children.removeIf(ImpliedElements::isBlank);
        if (!element.is("head") && children.stream().anyMatch(Node.Text.class::isInstance)) {
          throw new Problem(ErrorCode.MISNESTED, element.span(), "Text", element.name());
        }
      } else if (Structure.isWrapper(element)) {
        trim(children);
      }
      if (element.is("table")) {
        // What a hole holds is unknown, but in a table without a tbody it can only sensibly be
        // rows.
        boolean holesAreRows = indexOf(children, "tbody") < 0;
        wrap(children, "colgroup", node -> leads(node, Set.of("col"), false), element);
        wrap(
            children,
            "tbody",
            node -> leads(node, Set.of("tr", "td", "th"), holesAreRows),
            element);
      } else if (element.is("tbody") || element.is("thead") || element.is("tfoot")) {
        wrap(children, "tr", node -> leads(node, Set.of("td", "th"), false), element);
      }
      visit(children);
    }
  }

  private static void trim(List<Node> nodes) {
    List<Element> elements = elements(nodes);
    if (!elements.isEmpty() && elements.stream().allMatch(e -> NEVER_INLINE.contains(e.name()))) {
      nodes.removeIf(ImpliedElements::isBlank);
    }
    for (int i = nodes.size() - 1; i > 0; i--) {
      if (isBlank(nodes.get(i))
          && nodes.get(i - 1) instanceof Element moved
          && Tags.belongsInHead(moved)) {
        nodes.remove(i);
      }
    }
  }

  private static boolean leads(Node node, Set<String> names, boolean hole) {
    if (node instanceof Element element) {
      return Structure.isWrapper(element)
          ? element.children().stream().anyMatch(child -> leads(child, names, hole))
          : names.contains(element.name());
    }
    return hole && node instanceof Node.Hole;
  }

  private static void wrap(List<Node> nodes, String name, Predicate<Node> belongs, Element like) {
    List<Node> all = new ArrayList<>(nodes);
    nodes.clear();
    Element wrapper = null;
    for (Node node : all) {
      if (belongs.test(node) || (wrapper != null && node instanceof Node.Verbatim)) {
        if (wrapper == null) {
          wrapper = implied(name, like);
          nodes.add(wrapper);
        }
        wrapper.children().add(node);
      } else {
        wrapper = null;
        nodes.add(node);
      }
    }
  }

  private static Element implied(String name, Element like) {
    return new Element(
        name,
        Node.Namespace.HTML,
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        like.span());
  }

  private static List<Element> elements(List<Node> nodes) {
    return nodes.stream().filter(Element.class::isInstance).map(Element.class::cast).toList();
  }

  private static boolean isHeadContent(Node node) {
    return node instanceof Element element && HEAD_CONTENT.contains(element.name());
  }

  private static boolean isDoctype(Node node) {
    return node instanceof Node.Verbatim verbatim
        && verbatim.markup().toLowerCase(Locale.ROOT).startsWith("<!doctype");
  }

  static boolean isBlank(Node node) {
    return node instanceof Node.Text text && text.text().trim().isEmpty();
  }
}
