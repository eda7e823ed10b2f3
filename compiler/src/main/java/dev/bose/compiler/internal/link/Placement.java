package dev.bose.compiler.internal.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Decides which file holds what. Definitions are idempotent, so a declaration may be in several
 * files, and small ones are: a file of their own would cost more than the repetition.
 *
 * <ul>
 *   <li>The core module has what every interactive page needs.
 *   <li>A handler's chunk has the generated code that nothing else uses or, if all that the handler
 *       uses is small, all of it.
 *   <li>The entries of one source file form a group, or two if some of them need little. Code that
 *       the same groups use is a shared module if it is large.
 *   <li>The rest is in each group's own module, along with its views.
 * </ul>
 */
final class Placement {
  /** What a root may use and still be in a chunk alone, in characters of readable code. */
  private static final int SELF_CONTAINED = 600;

  /** What an entry may use and still be spared the modules of its heavier neighbours. */
  private static final int LIGHT = 2500;

  private static final int WORTH_SHARING = 6000;

  /** An entry with its code parsed and its needs found. */
  record Root(Entry entry, Snippet code, List<Declaration> needs) {}

  /** The content of one file. Two are equal only if they are the same one. */
  static final class Bundle {
    final Set<Declaration> declarations = new LinkedHashSet<>();
    final List<Root> views = new ArrayList<>();
  }

  private static final class Group {
    final Bundle own = new Bundle();
    final List<Bundle> modules = new ArrayList<>();
  }

  private final Graph graph;
  private final Bundle core = new Bundle();
  private final SortedMap<String, Group> groups = new TreeMap<>();
  private final Map<String, Group> groupsByEntry = new HashMap<>();
  private final Map<String, Bundle> chunks = new HashMap<>();
  private final List<Bundle> modules = new ArrayList<>();

  Placement(Graph graph, Collection<Declaration> coreRoots, List<Root> roots) {
    this.graph = graph;
    core.declarations.addAll(graph.closure(coreRoots));
    modules.add(core);
    var users = new HashMap<Declaration, Integer>();
    for (Root root : roots) {
      var all = new ArrayList<>(graph.uses(root.code()));
      all.addAll(root.needs());
      beyondCore(all).forEach(declaration -> users.merge(declaration, 1, Integer::sum));
    }
    roots.forEach(root -> place(root, users));
    share();
  }

  /** All the files but the chunks. */
  List<Bundle> modules() {
    return modules;
  }

  /** In start order. */
  List<Bundle> modulesOf(Entry entry) {
    Group group = groupsByEntry.get(entry.key());
    return group == null ? List.of(core) : group.modules;
  }

  Bundle chunkOf(Entry handler) {
    return chunks.computeIfAbsent(handler.key(), unused -> new Bundle());
  }

  private void place(Root root, Map<Declaration, Integer> users) {
    Entry entry = root.entry();
    boolean view = entry.kind() == Entry.Kind.VIEW;
    // Any code on the page may revive a value, so what the state needs is never in a chunk.
    Set<Declaration> forModules = beyondCore(root.needs());
    Set<Declaration> used = beyondCore(graph.uses(root.code()));
    if (!view) {
      boolean small = graph.size(used) <= SELF_CONTAINED;
      for (Declaration declaration : used) {
        boolean sole = declaration.isGenerated() && users.getOrDefault(declaration, 0) == 1;
        if (small || (sole && !forModules.contains(declaration))) {
          chunkOf(entry).declarations.add(declaration);
        }
      }
      used.removeAll(chunkOf(entry).declarations);
    }
    forModules.addAll(used);
    if (view || !forModules.isEmpty()) {
      String name = entry.origin().source().name() + (graph.size(forModules) <= LIGHT ? " light" : "");
      Group group = groups.computeIfAbsent(name, unused -> new Group());
      groupsByEntry.put(entry.key(), group);
      group.own.declarations.addAll(forModules);
      if (view) {
        group.own.views.add(root);
      }
    }
  }

  private void share() {
    var users = new LinkedHashMap<Declaration, List<Group>>();
    for (Group group : groups.values()) {
      group.modules.add(core);
      for (Declaration declaration : group.own.declarations) {
        users.computeIfAbsent(declaration, unused -> new ArrayList<>()).add(group);
      }
    }
    var parts = new LinkedHashMap<List<Group>, List<Declaration>>();
    users.forEach(
        (declaration, same) -> parts.computeIfAbsent(same, unused -> new ArrayList<>()).add(declaration));

    // Whatever a declaration uses has at least its users, so the most used start first.
    var sharing = new ArrayList<>(parts.entrySet());
    sharing.removeIf(part -> part.getKey().size() < 2 || graph.size(part.getValue()) < WORTH_SHARING);
    sharing.sort(Comparator.comparingInt(part -> -part.getKey().size()));
    var earlier = new HashSet<>(core.declarations);
    for (var part : sharing) {
      var module = new Bundle();
      module.declarations.addAll(graph.loadClosure(part.getValue()));
      module.declarations.removeIf(earlier::contains);
      earlier.addAll(part.getValue());
      modules.add(module);
      for (Group group : part.getKey()) {
        group.modules.add(module);
        module.declarations.forEach(group.own.declarations::remove);
      }
    }
    for (Group group : groups.values()) {
      if (!group.own.declarations.isEmpty() || !group.own.views.isEmpty()) {
        group.modules.add(group.own);
        modules.add(group.own);
      }
    }
  }

  private Set<Declaration> beyondCore(Collection<Declaration> roots) {
    Set<Declaration> found = graph.closure(roots);
    found.removeIf(core.declarations::contains);
    return found;
  }
}
