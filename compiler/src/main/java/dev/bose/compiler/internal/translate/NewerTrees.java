package dev.bose.compiler.internal.translate;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.Tree;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The trees of Java 21's patterns, reached by reflection because this compiles on Java 17. */
final class NewerTrees {
  private static final boolean PRESENT = Runtime.version().feature() >= 21;

  private NewerTrees() {}

  static boolean is(Tree tree, String kind) {
    return tree.getKind().name().equals(kind);
  }

  /** The patterns among a case's labels. */
  static List<Tree> patterns(CaseTree tree) {
    return labels(tree).stream()
        .filter(label -> is(label, "PATTERN_CASE_LABEL"))
        .map(
            label ->
                (Tree) Objects.requireNonNull(get(label, "PatternCaseLabelTree", "getPattern")))
        .toList();
  }

  static boolean isDefault(CaseTree tree) {
    return PRESENT
        ? labels(tree).stream().anyMatch(label -> is(label, "DEFAULT_CASE_LABEL"))
        : tree.getExpressions().isEmpty();
  }

  static @Nullable Tree guard(CaseTree tree) {
    return PRESENT ? (Tree) get(tree, "CaseTree", "getGuard") : null;
  }

  static List<Tree> nestedPatterns(Tree recordPattern) {
    return list(recordPattern, "DeconstructionPatternTree", "getNestedPatterns");
  }

  private static List<Tree> labels(CaseTree tree) {
    return PRESENT ? list(tree, "CaseTree", "getLabels") : List.of();
  }

  private static List<Tree> list(Tree tree, String type, String getter) {
    return ((List<?>) Objects.requireNonNull(get(tree, type, getter)))
        .stream().map(Tree.class::cast).toList();
  }

  private static @Nullable Object get(Tree tree, String type, String getter) {
    try {
      return Class.forName("com.sun.source.tree." + type).getMethod(getter).invoke(tree);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("This JDK has no " + type + "." + getter, e);
    }
  }
}
