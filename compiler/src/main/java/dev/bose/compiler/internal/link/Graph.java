package dev.bose.compiler.internal.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Which declarations need which. A class has every method whose name is used anywhere in the build,
 * since an object that one entry makes may be handed to any other.
 */
final class Graph {
  static final String MERGE = "mergeClass";

  private static final Comparator<Declaration> SOURCE_ORDER =
      Comparator.<Declaration, String>comparing(declaration -> declaration.file)
          .thenComparingInt(declaration -> declaration.index);

  private final Namespace namespace;
  private final Reach build;
  private final Map<Declaration, List<Declaration>> uses = new HashMap<>();
  private final Map<Declaration, List<Declaration>> loadUses = new HashMap<>();
  private final Map<Declaration, Integer> sizes = new HashMap<>();

  Graph(Namespace namespace, Reach build) {
    this.namespace = namespace;
    this.build = build;
  }

  List<Declaration.Member> members(Declaration declaration) {
    return declaration.members.stream().filter(build::keeps).toList();
  }

  /** In characters of readable code. */
  int size(Collection<Declaration> declarations) {
    int total = 0;
    for (Declaration declaration : declarations) {
      total += sizes.computeIfAbsent(declaration, it -> code(it).mapToInt(Snippet::size).sum());
    }
    return total;
  }

  List<Declaration> uses(Snippet code) {
    return resolve(code.names().stream());
  }

  List<Declaration> uses(Declaration declaration) {
    return uses.computeIfAbsent(
        declaration, it -> resolve(withMerge(it, code(it).flatMap(code -> code.names().stream()))));
  }

  /** The roots and all that they use. */
  Set<Declaration> closure(Collection<Declaration> roots) {
    return follow(roots, this::uses);
  }

  /** The roots and all that must be defined before them. */
  Set<Declaration> loadClosure(Collection<Declaration> roots) {
    return follow(roots, this::loadUses);
  }

  /** An order in which each declaration finds what it needs in order to be defined. */
  List<Declaration> inLoadOrder(Set<Declaration> declarations) {
    // What calls nothing goes first: it cannot be part of a cycle, and anything may need it.
    List<Declaration> sorted =
        declarations.stream()
            .sorted(
                Comparator.<Declaration, Boolean>comparing(
                        it -> it.kind != Declaration.Kind.FUNCTION)
                    .thenComparing(it -> loadClosure(List.of(it)).stream().anyMatch(this::runsCode))
                    .thenComparing(SOURCE_ORDER))
            .toList();
    var started = new LinkedHashSet<Declaration>();
    var order = new ArrayList<Declaration>();
    for (Declaration declaration : sorted) {
      place(declaration, declarations, started, order);
    }
    return order;
  }

  private void place(
      Declaration declaration,
      Set<Declaration> all,
      Set<Declaration> started,
      List<Declaration> order) {
    if (!all.contains(declaration) || !started.add(declaration)) {
      return;
    }
    for (Declaration used : loadUses(declaration)) {
      // A call only may need what it reaches, and it cannot need what comes later in its own file.
      if (!runsCode(declaration)
          || !used.file.equals(declaration.file)
          || used.index < declaration.index) {
        place(used, all, started, order);
      }
    }
    order.add(declaration);
  }

  private List<Declaration> loadUses(Declaration declaration) {
    return loadUses.computeIfAbsent(
        declaration,
        it -> {
          List<Declaration> direct =
              resolve(withMerge(it, code(it).flatMap(code -> code.loadNames().stream())));
          return (runsCode(it) ? closure(it.members.isEmpty() ? direct : uses(it)) : direct)
              .stream().sorted(SOURCE_ORDER).toList();
        });
  }

  private boolean runsCode(Declaration declaration) {
    return code(declaration).anyMatch(Snippet::runsCode);
  }

  private Stream<Snippet> code(Declaration declaration) {
    return Stream.concat(
        Stream.of(declaration.value), members(declaration).stream().map(Declaration.Member::code));
  }

  private static Stream<String> withMerge(Declaration declaration, Stream<String> names) {
    return declaration.hasOptionalMembers() ? Stream.concat(names, Stream.of(MERGE)) : names;
  }

  private List<Declaration> resolve(Stream<String> names) {
    return names.distinct().map(namespace::find).filter(Objects::nonNull).toList();
  }

  private static Set<Declaration> follow(
      Collection<Declaration> roots, Function<Declaration, List<Declaration>> edges) {
    var found = new LinkedHashSet<>(roots);
    var unread = new ArrayDeque<>(found);
    while (!unread.isEmpty()) {
      for (Declaration next : edges.apply(unread.remove())) {
        if (found.add(next)) {
          unread.add(next);
        }
      }
    }
    return found;
  }
}
