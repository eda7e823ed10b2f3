package dev.bose.compiler.internal.analyze;

import dev.bose.compiler.internal.parse.Attribute;
import dev.bose.compiler.internal.parse.Directive;
import dev.bose.compiler.internal.parse.Expr;
import dev.bose.compiler.internal.parse.Node;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Problem;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A form with {@code bose:action}, whose fields fit its action's record.
 *
 * @param resets whether a script's successful post clears the form
 */
public record Form(Expr action, boolean hasFiles, boolean resets) {
  private static final Set<String> FIELDS = Set.of("input", "select", "textarea");
  private static final Set<String> BUTTONS = Set.of("submit", "button", "reset", "image");

  /** Null if the element has no such directive. */
  static @Nullable Form of(Analysis analysis, Node.Element element) {
    Directive directive = element.directive(Directive.Kind.ACTION);
    if (directive == null) {
      return null;
    }
    checkPlace(element, directive);
    Typed typed = analysis.typed();
    Expr action = directive.value();
    TypeMirror type = typed.type(typed.path(action));
    TypeMirror input = typed.typeArgument(type, "dev.bose.Action");
    if (input == null) {
      throw new Problem(
          ErrorCode.WRONG_TYPE, action.span(), "bose:action", "an Action from server$(...)", type);
    }
    FormFields fields = new FormFields(analysis, input, action.span());
    checkNames(element.children(), fields);
    return new Form(action, fields.hasFiles(), !directive.modifiers().isEmpty());
  }

  private static void checkPlace(Node.Element element, Directive directive) {
    String rule = null;
    if (!element.is("form")) {
      rule = "belongs on a <form>";
    } else if (element.attribute("action") != null) {
      rule = "decides where the form posts, so the form cannot also have `action`";
    } else if (element.attribute("method") != null && !constant(element, "method").equals("post")) {
      rule = "always posts, so the form cannot have another `method`";
    }
    if (rule != null) {
      throw new Problem(ErrorCode.FORM_PLACE, directive.span(), rule);
    }
  }

  private static void checkNames(List<Node> nodes, FormFields fields) {
    for (Node node : nodes) {
      if (node instanceof Node.Element element) {
        checkName(element, fields);
        checkNames(element.children(), fields);
      } else if (node instanceof Node.Branch branch) {
        branch.arms().forEach(arm -> checkNames(arm.body(), fields));
      } else if (node instanceof Node.Loop loop) {
        checkNames(loop.body(), fields);
      }
    }
  }

  private static void checkName(Node.Element element, FormFields fields) {
    Attribute attribute = element.attribute("name");
    String type = constant(element, "type");
    if (attribute == null
        || !FIELDS.contains(element.name())
        || BUTTONS.contains(type)
        || element.attribute("form") != null) {
      return;
    }
    // A hole between brackets is a row's index. With any other, the name is not known yet.
    StringBuilder written = new StringBuilder();
    attribute
        .value()
        .forEach(part -> written.append(part instanceof Node.Text t ? t.text() : "\0"));
    String name = written.toString().replaceAll("\\[(\\d+|\\x00)]", "[]");
    if (!name.contains("\0") && !name.startsWith("_")) {
      Attribute typeAttribute = element.attribute("type");
      boolean typeKnown = typeAttribute == null || typeAttribute.constant() != null;
      fields.check(name, typeKnown ? type.equals("file") : null, attribute.span());
    }
  }

  private static String constant(Node.Element element, String name) {
    Attribute attribute = element.attribute(name);
    String value = attribute == null ? null : attribute.constant();
    return value == null ? "" : value.toLowerCase(Locale.ROOT);
  }
}
