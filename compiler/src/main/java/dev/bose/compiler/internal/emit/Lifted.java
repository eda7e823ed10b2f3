package dev.bose.compiler.internal.emit;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.FreeVariables;
import dev.bose.compiler.internal.analyze.Value;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.translate.Capture;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Code on its way to becoming an entry.
 *
 * @param takesSubject whether the entry's first parameter is its event or node
 * @param frozen parts that the server evaluates once and sends as text, with the Java variable of
 *     each
 * @param alsoSent values that reach the code through the markup rather than as captures
 * @param given parts that the server evaluates in its place
 * @param body the entry's result, given the name of its first parameter
 */
record Lifted(
    Entry.Kind kind,
    TreePath origin,
    boolean takesSubject,
    FreeVariables free,
    Map<Value.Leaf, String> frozen,
    List<Capture> alsoSent,
    List<Given> given,
    BiFunction<Browser, String, String> body) {

  /** A handler, from the JavaScript of a function of the event. */
  static Lifted handler(
      TreePath origin, FreeVariables free, BiFunction<Browser, String, String> body) {
    return new Lifted(Entry.Kind.HANDLER, origin, true, free, Map.of(), List.of(), List.of(), body);
  }

  /** A binding, a range or an effect, whose body is given its node. */
  static Lifted binding(
      Analysis analysis, List<TreePath> code, BiFunction<Browser, String, String> body) {
    return new Lifted(
        Entry.Kind.VIEW,
        code.get(0),
        true,
        new FreeVariables(analysis, code),
        Map.of(),
        List.of(),
        List.of(),
        body);
  }

  /** A value that the state revives by calling the entry with the captures. */
  static Lifted value(Analysis analysis, TreePath code, Function<Browser, String> body) {
    FreeVariables free = new FreeVariables(analysis, List.of(code));
    return new Lifted(
        Entry.Kind.VIEW,
        code,
        false,
        free,
        Map.of(),
        List.of(),
        List.of(),
        (browser, none) -> body.apply(browser));
  }

  Lifted freezing(Map<Value.Leaf, String> leaves) {
    return new Lifted(kind, origin, takesSubject, free, leaves, alsoSent, given, body);
  }

  Lifted sending(Capture value) {
    return new Lifted(kind, origin, takesSubject, free, frozen, List.of(value), given, body);
  }

  /** The same, less these parts, with what only they use no longer captured. */
  Lifted given(List<Given> parts) {
    Set<Tree> trees = parts.stream().map(part -> part.code().getLeaf()).collect(Collectors.toSet());
    FreeVariables rest = parts.isEmpty() ? free : free.skipping(trees);
    return new Lifted(kind, origin, takesSubject, rest, frozen, alsoSent, parts, body);
  }
}
