package dev.bose.compiler.internal.emit;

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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Translates lifted code into the build's entries. */
final class Entries {
  private final Analysis analysis;
  private final Translator translator;
  private final Captures captures;
  private final List<Entry> all = new ArrayList<>();

  Entries(Analysis analysis) {
    this.analysis = analysis;
    this.translator = new Translator(analysis.program(), analysis.problems(), this::intrinsic);
    this.captures = new Captures(analysis.program(), analysis.problems(), translator);
  }

  Translator translator() {
    return translator;
  }

  List<Entry> all() {
    return all;
  }

  List<Unit> finish() {
    return translator.finish();
  }

  Entry add(Lifted lifted) {
    Set<String> needs = new TreeSet<>();
    List<Capture> sent = new ArrayList<>(lifted.free().captures());
    sent.addAll(lifted.alsoSent());
    lifted.free().signalIds().forEach(
        (id, use) -> sent.add(new Capture(id, Objects.requireNonNull(analysis.typed().element(use)), analysis.typed().type(use), use, false)));
    sent.forEach(capture -> analysis.problems().attempt(() -> needs.addAll(captures.check(capture))));
    String key = analysis.program().span(lifted.origin()).source().name() + "#" + all.size();
    Entry code = translator.entry(key, lifted.kind(), lifted.origin(), scope -> function(lifted, scope));
    needs.addAll(code.needs());
    Entry entry = new Entry(key, code.kind(), code.origin(), code.code(), needs, code.facts());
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
    return scope.arrow(String.join(",", parameters), () -> lifted.body().apply(browser, subject));
  }

  private @Nullable String intrinsic(TreePath call, JsScope scope) {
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
    Lift lift = Lifts.of(analysis, call);
    return lift == null ? null : lift.browser(call, new Browser(analysis, this, scope, Map.of()));
  }
}
