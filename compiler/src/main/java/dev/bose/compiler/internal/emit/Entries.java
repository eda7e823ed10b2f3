package dev.bose.compiler.internal.emit;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.StyleSheets;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.capture.Captures;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.translate.Capture;
import dev.bose.compiler.internal.translate.JsScope;
import dev.bose.compiler.internal.translate.Translator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Translates lifted code into the build's entries. */
final class Entries {
  private final Analysis analysis;
  private final Translator translator;
  private final Captures captures;
  private final List<Entry> all = new ArrayList<>();

  /** The parameter for each {@link Given} of the entry that is being translated. */
  private final Map<Tree, String> given = new HashMap<>();

  private final Set<Tree> enteredCalls = new HashSet<>();
  private final Set<String> namedReads;

  /** {@code namedReads} gathers the ids that browser code looks up, with {@code *} for any. */
  Entries(Analysis analysis, Set<String> namedReads) {
    this.namedReads = namedReads;
    this.analysis = analysis;
    this.translator = new Translator(analysis.program(), analysis.problems(), this::intrinsic);
    this.captures = new Captures(analysis.problems(), translator, analysis.functions()::send);
  }

  Translator translator() {
    return translator;
  }

  List<Entry> all() {
    return all;
  }

  List<Unit> finish() {
    List<Unit> units = captures.finish(all);
    all.replaceAll(translator::settled);
    return units;
  }

  Captures captures() {
    return captures;
  }

  Set<String> namedReads() {
    return namedReads;
  }

  /** The JavaScript for a part that the server has evaluated; null for any other. */
  @Nullable String given(TreePath code) {
    return given.get(code.getLeaf());
  }

  Entry add(Lifted lifted) {
    List<Capture> sent = new ArrayList<>(lifted.free().captures());
    sent.addAll(lifted.alsoSent());
    lifted
        .free()
        .signalIds()
        .forEach(
            (id, use) ->
                sent.add(
                    new Capture(
                        id,
                        Objects.requireNonNull(analysis.typed().element(use)),
                        analysis.typed().type(use),
                        use,
                        false)));
    for (Given part : lifted.given()) {
      Element type = analysis.program().types().asElement(part.type());
      sent.add(new Capture(part.name(), type, part.type(), part.code(), false));
    }
    Entry entry = add(lifted.kind(), lifted.origin(), scope -> function(lifted, scope));
    given.clear();
    sent.forEach(capture -> captures.add(entry, capture));
    return entry;
  }

  /** An entry of the framework's own making, with none of the author's variables. */
  Entry add(TreePath origin, Function<JsScope, String> function) {
    return add(Entry.Kind.VIEW, origin, function);
  }

  private static String methodOf(TreePath origin) {
    for (Tree tree : origin) {
      if (tree instanceof MethodTree method) {
        return " " + method.getName();
      }
    }
    return "";
  }

  private Entry add(Entry.Kind kind, TreePath origin, Function<JsScope, String> function) {
    String key =
        analysis.program().span(origin).source().name() + methodOf(origin) + "#" + all.size();
    Entry entry = translator.entry(key, kind, origin, function);
    all.add(entry);
    return entry;
  }

  private String function(Lifted lifted, JsScope scope) {
    String subject = scope.fresh();
    List<String> parameters = new ArrayList<>(lifted.takesSubject() ? List.of(subject) : List.of());
    Map<Value.Leaf, String> frozen = new HashMap<>();
    Browser browser = new Browser(analysis, this, scope, frozen);
    for (Capture capture : lifted.free().captures()) {
      if (capture.element() instanceof TypeElement owner) {
        parameters.add(scope.declareThis(owner));
      } else if (capture.row()) {
        parameters.add(browser.declareRow((VariableElement) capture.element()));
      } else {
        parameters.add(browser.declareBoxed((VariableElement) capture.element()));
      }
    }
    for (Value.Leaf leaf : lifted.frozen().keySet()) {
      frozen.put(leaf, scope.fresh());
      parameters.add(frozen.get(leaf));
    }
    for (Given part : lifted.given()) {
      given.put(part.code().getLeaf(), scope.fresh());
      parameters.add(given.get(part.code().getLeaf()));
    }
    return scope.arrow(String.join(",", parameters), () -> lifted.body().apply(browser, subject));
  }

  private @Nullable String intrinsic(TreePath call, JsScope scope) {
    if (given(call) != null) {
      return given(call);
    }
    ServerSignalLift.refuseWrite(analysis, call);
    String id = analysis.typed().signalId(call);
    if (id != null) {
      scope.fact("named:" + id);
      return "namedSignal(null," + JavaText.quote(id) + ")";
    }
    StyleSheets.ClassName className = analysis.sheets().className(call);
    if (className != null) {
      scope.fact("style:" + className.sheet().id());
      return JavaText.quote(className.scoped());
    }
    if (analysis.components().needsSite(call) && enteredCalls.add(call.getLeaf())) {
      try {
        return ComponentCall.browser(analysis, call, scope.expression(call));
      } finally {
        enteredCalls.remove(call.getLeaf());
      }
    }
    Lift lift = Lifts.of(analysis, call);
    return lift == null ? null : lift.browser(call, new Browser(analysis, this, scope, Map.of()));
  }
}
