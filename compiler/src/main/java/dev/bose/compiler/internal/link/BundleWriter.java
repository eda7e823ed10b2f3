package dev.bose.compiler.internal.link;

import dev.bose.compiler.internal.source.Hashes;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Writes a file's one function, which defines its declarations in the shared namespace. */
final class BundleWriter {
  private static final String PAGE = "$$page";

  /** In development, a second object that has the declarations under their own names. */
  private static final String NAMES = "$$";

  private final Namespace namespace;
  private final Graph graph;
  private final boolean development;

  BundleWriter(Namespace namespace, Graph graph, boolean development) {
    this.namespace = namespace;
    this.graph = graph;
    this.development = development;
  }

  static String viewId(Placement.Root view) {
    return Hashes.of(
        view.label() + Signposts.strip(view.code().print(UnaryOperator.identity())), 8);
  }

  /** A module, in which a function stays local unless it is among the {@code exported}. */
  String module(Placement.Bundle bundle, Set<Declaration> exported) {
    var file = new File(bundle, exported);
    var views = new TreeMap<String, String>();
    for (Placement.Root view : bundle.views) {
      String code = view.code().print(file::reference);
      String id = viewId(view);
      views.putIfAbsent(id, view.label() + PAGE + "[\"" + id + "\"] ??= " + code + ";\n");
    }
    return file.write(String.join("", views.values()));
  }

  /** A chunk, whose function gives the handler. */
  String chunk(Placement.Bundle bundle, Placement.Root handler) {
    var file = new File(bundle, Set.of());
    return file.write(handler.label() + "return " + handler.code().print(file::reference) + ";\n");
  }

  private final class File {
    private final Placement.Bundle bundle;
    private final Set<Declaration> exported;

    File(Placement.Bundle bundle, Set<Declaration> exported) {
      this.bundle = bundle;
      this.exported = exported;
    }

    String write(String ending) {
      var text = new StringBuilder("(" + PAGE + ") => {\n");
      if (development) {
        text.append("const " + NAMES + " = (" + PAGE + ".names ??= {});\n");
      }
      for (Declaration declaration : graph.inLoadOrder(bundle.declarations)) {
        text.append(define(declaration));
      }
      return text.append(ending).append("}").toString();
    }

    String reference(String name) {
      Declaration declaration = namespace.find(name);
      if (declaration == null || isLocal(declaration)) {
        return name.equals(Namespace.SHARED) ? PAGE : name;
      }
      if (!development) {
        return slot(declaration);
      }
      return declaration.kind == Declaration.Kind.VARIABLE
          ? slot(declaration) + " /* " + name + " */"
          : NAMES + "." + name;
    }

    /** A function has no state, so a file may as well have its own. */
    private boolean isLocal(Declaration declaration) {
      return declaration.kind == Declaration.Kind.FUNCTION
          && bundle.declarations.contains(declaration)
          && !exported.contains(declaration);
    }

    private String slot(Declaration declaration) {
      return PAGE + "." + namespace.key(declaration);
    }

    private String define(Declaration declaration) {
      String value = declaration.value.print(this::reference);
      String slot = slot(declaration);
      if (isLocal(declaration)) {
        return "const " + declaration.name + " = " + value + ";\n";
      }
      if (declaration.kind == Declaration.Kind.VARIABLE) {
        // A variable that has since been set to null must not start again.
        return value.isEmpty()
            ? ""
            : "if (!(\"%s\" in %s)) %s = %s;\n"
                .formatted(namespace.key(declaration), PAGE, reference(declaration.name), value);
      }
      String alias = development ? reference(declaration.name) + " = " : "";
      if (declaration.kind == Declaration.Kind.CLASS) {
        value = classOf(declaration, value);
        if (declaration.hasOptionalMembers()) {
          return "%s%s = %s(%s, %s);\n".formatted(alias, slot, reference(Graph.MERGE), slot, value);
        }
      }
      return alias + slot + " ??= " + value + ";\n";
    }

    private String classOf(Declaration declaration, String superclass) {
      return graph.members(declaration).stream()
          .map(member -> member.code().print(this::reference) + "\n")
          .collect(
              Collectors.joining(
                  "",
                  "class "
                      + declaration.name
                      + (superclass.isEmpty() ? "" : " extends " + superclass)
                      + " {\n",
                  "}"));
    }
  }
}
