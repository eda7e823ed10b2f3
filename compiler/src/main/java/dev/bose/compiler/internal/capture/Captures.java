package dev.bose.compiler.internal.capture;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.link.Unit;
import dev.bose.compiler.internal.source.AppTypes;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.translate.Capture;
import dev.bose.compiler.internal.translate.JsScope;
import dev.bose.compiler.internal.translate.Translator;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/**
 * Checks captures and finds their revivers. Only fields that browser code reads matter, and a class
 * that is revived brings more code, so {@link #finish} goes on until no new read turns up.
 */
public final class Captures {
  private final Problems problems;
  private final Translator translator;
  private final AppTypes app;
  private final BiPredicate<Element, TypeMirror> functions;
  private final Set<String> facts = new HashSet<>();
  private final List<Runnable> deferred = new ArrayList<>();

  /** {@code functions} is told of each type in a variable, and says if its lambdas get sent. */
  public Captures(
      Problems problems, Translator translator, BiPredicate<Element, TypeMirror> functions) {
    this.functions = functions;
    this.problems = problems;
    this.translator = translator;
    this.app = translator.appTypes();
  }

  /** Has {@link #finish} add all that revives the capture to the entry's needs. */
  public void add(Entry entry, Capture capture) {
    deferred.add(() -> entry.needs().addAll(walk(capture).needs()));
  }

  /** As {@link #add}, for an action's result; the entry also learns which fields it may hold. */
  public void addResult(Entry entry, Capture result) {
    deferred.add(
        () -> {
          TypeWalk walk = walk(result);
          entry.needs().addAll(walk.needs());
          if (walk.needs().contains("markupFromState")) {
            entry.needs().add("prepareFragment");
          }
          entry.facts().removeIf(fact -> fact.startsWith("layout:"));
          entry.facts().add("layout:" + walk.layout());
          walk.reads().forEach(read -> entry.facts().add("reply:" + read));
        });
  }

  /** An expression for the function that encodes an action's argument. */
  public String encoder(JsScope scope, TypeMirror argument, TreePath use) {
    return new ArgumentEncoder(app, translator, scope, use).write(argument);
  }

  /** Completes the needs of {@code entries}, which are all there are, and gives all the units. */
  public List<Unit> finish(List<Entry> entries) {
    entries.forEach(entry -> learn(entry.facts()));
    learn(translator.finish());
    while (true) {
      deferred.forEach(Runnable::run);
      List<Unit> units = translator.finish();
      if (!learn(units)) {
        return units;
      }
    }
  }

  private boolean learn(List<Unit> units) {
    int known = facts.size();
    units.forEach(unit -> unit.facts().values().forEach(this::learn));
    return facts.size() > known;
  }

  /** Some page may call any action, and so read all that is passed to it. */
  private void learn(Set<String> more) {
    more.forEach(fact -> facts.add(fact.replaceFirst("^passed:[^:]*:", "read:")));
  }

  private TypeWalk walk(Capture capture) {
    TypeWalk walk = new TypeWalk(app, translator, facts, capture, functions);
    problems.attempt(walk::run);
    return walk;
  }
}
