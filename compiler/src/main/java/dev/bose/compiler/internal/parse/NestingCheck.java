package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.parse.Node.Element;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;

/** Refuses markup that a browser would build into another tree, by asking an HTML5 parser. */
final class NestingCheck {
  private static final String MARK = "data-bose";

  private final List<Element> elements = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();
  private final StringBuilder skeleton = new StringBuilder();

  private NestingCheck() {}

  static void check(List<Node> roots) {
    for (Node node : roots) {
      if (node instanceof Element root) {
        if (Structure.isWrapper(root) || root.is("html")) {
          check(root.children());
        } else if (!root.is("head")) {
          new NestingCheck().check(root);
        }
      }
    }
  }

  private void check(Element root) {
    skeleton.append("<!doctype html>").append(context(root));
    write(root, -1);
    Map<String, String> built = new HashMap<>();
    for (org.jsoup.nodes.Element element :
        Jsoup.parse(skeleton.toString()).getElementsByAttribute(MARK)) {
      org.jsoup.nodes.Element parent = element.parent();
      built.putIfAbsent(element.attr(MARK), parent == null ? "" : parent.attr(MARK));
    }
    for (int i = 1; i < elements.size(); i++) {
      if (!parents.get(i).toString().equals(built.get(Integer.toString(i)))) {
        Element element = elements.get(i);
        throw new Problem(
            ErrorCode.MISNESTED, element.span(), "<" + element.name() + ">", culprit(i).name());
      }
    }
  }

  /** The ancestor that cannot hold an element: one of its own kind, a p, or else its parent. */
  private Element culprit(int index) {
    for (int up = parents.get(index); up >= 0; up = parents.get(up)) {
      Element ancestor = elements.get(up);
      if (ancestor.is("p") || (ancestor.is(elements.get(index).name()) && !ancestor.is("div"))) {
        return ancestor;
      }
    }
    return elements.get(parents.get(index));
  }

  private static String context(Element root) {
    if (root.namespace() == Node.Namespace.SVG) {
      return "<body><svg>";
    }
    return switch (root.name()) {
      case "body" -> "";
      case "tr", "td", "th", "tbody", "thead", "tfoot", "caption", "colgroup", "col" -> "<table>";
      default -> "<body>";
    };
  }

  private void write(Element element, int parent) {
    boolean present = !Structure.isWrapper(element);
    int index = present ? elements.size() : parent;
    if (Tags.belongsInHead(element)) {
      return;
    }
    if (present) {
      elements.add(element);
      parents.add(parent);
      Attribute type = element.attribute("type");
      boolean hidden = type != null && "hidden".equals(type.constant());
      skeleton.append(
          "<%s %s=%d%s>".formatted(element.name(), MARK, index, hidden ? " type=hidden" : ""));
    }
    // Parsers differ on what a select may hold, and on whether scripts are running for a noscript.
    if (!element.is("select") && !element.is("noscript")) {
      for (Node child : element.children()) {
        if (child instanceof Element inner) {
          write(inner, index);
        }
      }
    }
    if (present && !Tags.isVoid(element)) {
      skeleton.append("</").append(element.name()).append('>');
    }
  }
}
