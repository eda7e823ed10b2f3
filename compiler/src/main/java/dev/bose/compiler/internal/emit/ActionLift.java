package dev.bose.compiler.internal.emit;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import dev.bose.compiler.internal.translate.Capture;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** {@code server$(...)}, whose lambda moves, without leaving its lines, into a local record. */
final class ActionLift implements Lift {
  private static final String RUNTIME = "dev.bose.internal.action.";
  private static final List<String> BROWSER_ONLY =
      List.of("dev.bose.ReadSignal", "dev.bose.Ref", "dev.bose.Handler", Typed.HTML);

  @Override
  public String server(TreePath call, ServerFile file) {
    Analysis analysis = file.analysis();
    TreePath lambda = Lifts.lambda(analysis, call);
    Lifts.refuseStatic(analysis, call, "An action");
    List<Capture> captures = captures(analysis, lambda);
    TypeText text = new TypeText(analysis.program(), call);
    List<String> components = new ArrayList<>();
    StringBuilder locals = new StringBuilder();
    List<String> values = new ArrayList<>();
    for (Capture capture : captures) {
      // A component of the variable's own name would hide the methods of that name.
      String component = "$c" + components.size();
      String variable = file.variable(capture);
      components.add(text.boxed(capture.type()) + " " + component);
      locals.append("%s %s = %s;".formatted(text.of(capture.type()), variable, component));
      values.add(variable);
    }
    String input = text.of(signature(analysis, call).get(0));
    String output = text.of(signature(analysis, call).get(1));
    String code =
        file.constants()
            .code(entry(call, file).key(), captures.stream().map(Capture::name).toList());
    String name = recordName(analysis, call);
    return String.join(
        "",
        RUNTIME + "Actions.<" + input + "," + output + ">create(" + Lifts.site(analysis, call),
        ", switch (0) { default -> { record " + name + "(" + String.join(", ", components) + ")",
        " implements " + RUNTIME + "LiftedAction<" + input + "," + output + "> {",
        " public dev.bose.internal.Code code$() { return " + code + "; }",
        " public dev.bose.Action.Body<" + input + "," + output + "> body$() { " + locals,
        " return " + RUNTIME + "Actions." + adapter(analysis, call, input, output) + "(",
        file.toLine(analysis.program().span(lambda).line()) + file.code(lambda) + "); } }",
        " yield new " + name + "(" + String.join(", ", values) + "); } })");
  }

  /** Only the server can seal, so a page whose code may make the action carries one to copy. */
  @Override
  public String browser(TreePath call, Browser browser) {
    Analysis analysis = browser.analysis();
    List<Capture> captures = captures(analysis, Lifts.lambda(analysis, call));
    String owner = ownerName(analysis, call);
    if (!captures.isEmpty() || owner == null) {
      String reason =
          captures.isEmpty()
              ? "lies in a class without a name"
              : "captures `" + captures.get(0).name() + "`";
      throw new Problem(ErrorCode.ACTION_IN_BROWSER, analysis.program().span(call), reason);
    }
    String name = recordName(analysis, call);
    browser.scope().fact("offer:" + owner + "$1" + name);
    return "ownAction(" + Lifts.site(analysis, call) + "," + JavaText.quote(name) + ")";
  }

  /**
   * Has the server make the actions that are written inside code that only the browser runs, as if
   * each were in a variable beside it.
   */
  static Lifted makeInAdvance(Lifted lifted, ServerFile file) {
    Analysis analysis = file.analysis();
    Set<Element> outside = new HashSet<>();
    lifted.free().captures().forEach(capture -> outside.add(capture.element()));
    List<Given> actions = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree tree, @Nullable Void unused) {
        TreePath call = getCurrentPath();
        if (!"server$".equals(analysis.typed().callee(call, Typed.BOSE))) {
          return super.visitMethodInvocation(tree, null);
        }
        for (Capture capture : captures(analysis, Lifts.lambda(analysis, call))) {
          if (!outside.contains(capture.element())) {
            Span use = analysis.program().span(capture.use());
            throw new Problem(ErrorCode.ACTION_CAPTURES_LIVE, use, capture.name());
          }
        }
        actions.add(new Given(call, "action", analysis.typed().type(call), file.code(call)));
        return null;
      }
    }.scan(lifted.origin(), null);
    return lifted.given(actions);
  }

  private static Entry entry(TreePath call, ServerFile file) {
    Analysis analysis = file.analysis();
    List<? extends TypeMirror> signature = signature(analysis, call);
    Entries entries = file.entries();
    Entry entry =
        entries.add(
            call,
            scope ->
                "(...s$)=>new RemoteAction("
                    + entries.captures().encoder(scope, signature.get(0), call)
                    + ",s$)");
    var method = Objects.requireNonNull(analysis.typed().element(call));
    String name = Lifts.name(analysis, call) + ".result()";
    entries.captures().addResult(entry, new Capture(name, method, signature.get(1), call, false));
    return entry;
  }

  private static List<? extends TypeMirror> signature(Analysis analysis, TreePath call) {
    return ((DeclaredType) analysis.typed().type(call)).getTypeArguments();
  }

  private static String adapter(Analysis analysis, TreePath call, String input, String output) {
    var method = (ExecutableElement) Objects.requireNonNull(analysis.typed().element(call));
    return switch (analysis.typed().name(method.getParameters().get(0).asType())) {
      case "dev.bose.Action.Body" -> "<" + input + "," + output + ">body";
      case "dev.bose.Action.VoidBody" -> "<" + input + ">voidBody";
      case "dev.bose.Action.Query" -> "<" + output + ">query";
      default -> "task";
    };
  }

  private static List<Capture> captures(Analysis analysis, TreePath lambda) {
    List<Capture> captures = List.copyOf(FreeVariables.onServer(analysis, lambda).captures());
    for (Capture capture : captures) {
      Span use = analysis.program().span(capture.use());
      if (capture.element() instanceof TypeElement) {
        throw new Problem(ErrorCode.ACTION_CAPTURES_THIS, use);
      }
      boolean browserOnly =
          !analysis.serverSignals().holds(capture.element())
              && BROWSER_ONLY.stream().anyMatch(n -> analysis.typed().is(capture.type(), n));
      if (capture.row() || browserOnly) {
        throw new Problem(ErrorCode.ACTION_CAPTURES_LIVE, use, capture.name());
      }
    }
    return captures;
  }

  /**
   * Tokens outlive a build, and hold this name. It changes only with the action's text or captures,
   * so an old token either runs the body that it was sealed for or is refused.
   */
  private static String recordName(Analysis analysis, TreePath call) {
    Span span = analysis.program().span(call);
    String source = span.source().text();
    String body = source.substring(span.start(), span.end());
    int earlierTwins = source.substring(0, span.start()).split(Pattern.quote(body), -1).length - 1;
    StringBuilder identity = new StringBuilder(span.source().name() + body + earlierTwins);
    TypeText types = new TypeText(analysis.program(), call);
    for (Capture capture : FreeVariables.onServer(analysis, Typed.argument(call, 0)).captures()) {
      identity.append(',').append(types.of(capture.type())).append(' ').append(capture.name());
    }
    return "Action$" + Hashes.of(identity.toString(), 10);
  }

  /** The binary name of the class that the record is local to; null if javac numbers that class. */
  private static @Nullable String ownerName(Analysis analysis, TreePath call) {
    TypeElement owner = null;
    for (TreePath at = call.getParentPath(); at != null; at = at.getParentPath()) {
      if (owner == null && "server$".equals(analysis.typed().callee(at, Typed.BOSE))) {
        String outer = ownerName(analysis, at);
        return outer == null ? null : outer + "$1" + recordName(analysis, at);
      }
      if (at.getLeaf() instanceof ClassTree
          && analysis.typed().element(at) instanceof TypeElement type) {
        if (type.getNestingKind() == NestingKind.LOCAL
            || type.getNestingKind() == NestingKind.ANONYMOUS) {
          return null;
        }
        owner = owner == null ? type : owner;
      }
    }
    return analysis.program().elements().getBinaryName(Objects.requireNonNull(owner)).toString();
  }
}
