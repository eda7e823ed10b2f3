package dev.bose.compiler.internal.emit;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.FetchedMarkup;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.source.LineMarks;
import dev.bose.compiler.internal.translate.Capture;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** {@code resource$(...)}: its lambda runs on the server once, and then in an effect. */
final class ResourceLift implements Lift {
  @Override
  public String server(TreePath call, ServerFile file) {
    Analysis analysis = file.analysis();
    Lifts.refuseStatic(analysis, call, "A resource");
    TreePath lambda = Lifts.lambda(analysis, call);
    String name = Lifts.name(analysis, call).replaceAll("\\W", "_");
    String fetcher =
        file.closure(
            Lifted.value(analysis, lambda, browser -> "[" + arguments(lambda, browser) + "]"));
    Entry effect = file.entries().add(call, scope -> "(n$,r$,f$)=>bindResource(n$,r$,...f$)");
    Element method = Objects.requireNonNull(analysis.typed().element(call));
    file.entries()
        .captures()
        .add(effect, new Capture(name, method, analysis.typed().type(call), call, false));
    return "dev.bose.internal.action.Actions.%sresource(%d, %d, %s, %s, %s, %s)"
        .formatted(
            Lifts.typeArguments(call, file),
            Lifts.site(analysis, call),
            EffectLift.owner(analysis, call),
            file.constants().code(effect.key(), List.of(name, "fetch")),
            fetcher,
            call.getParentPath().getLeaf() instanceof VariableTree
                && FetchedMarkup.isOnlyShown(
                    analysis, analysis.typed().element(call.getParentPath())),
            file.toLine(analysis.program().span(lambda).line()) + file.code(lambda));
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    TreePath lambda = Lifts.lambda(browser.analysis(), call);
    return "ownResource("
        + Lifts.site(browser.analysis(), call)
        + ","
        + arguments(lambda, browser)
        + ")";
  }

  /** The body, and the captured signals that it calls {@code get} on. */
  private static String arguments(TreePath lambda, Browser browser) {
    Analysis analysis = browser.analysis();
    Set<Element> captured =
        new FreeVariables(analysis, List.of(lambda))
            .captures().stream().map(Capture::element).collect(Collectors.toSet());
    Set<String> sources = new LinkedHashSet<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        TreePath receiver = new TreePath(getCurrentPath(), tree.getExpression());
        if (tree.getIdentifier().contentEquals("get")
            && tree.getExpression() instanceof IdentifierTree
            && captured.contains(analysis.typed().element(receiver))
            && analysis.typed().isSignal(receiver)) {
          sources.add(LineMarks.strip(browser.scope().expression(receiver)));
        }
        return super.visitMemberSelect(tree, null);
      }
    }.scan(lambda, null);
    return browser.function(lambda) + ",[" + String.join(",", sources) + "]";
  }
}
