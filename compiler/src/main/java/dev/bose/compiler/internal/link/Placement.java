package dev.bose.compiler.internal.link;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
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
 *   <li>The entries of files that serve the same pages form a group, or two if some methods need
 *       little. Code that several groups have in common is a shared module if it is large.
 *   <li>The rest is in each group's own module, along with its views.
 * </ul>
 */
final class Placement {
  /** What a root may use and still be in a chunk alone, in characters of readable code. */
  private static final int SELF_CONTAINED = 600;

  /** What a method's entries may use and still be spared the modules of heavier ones. */
  private static final int LIGHT = 2500;

  /** Each further file costs a first visit about 300 bytes, since files are compressed apart. */
  private static final int WORTH_SHARING = 20_000;

  /**
   * An entry with its code parsed and its needs found.
   *
   * @param label empty, or in development a comment that tells it from others with the same code
   */
  record Root(Entry entry, Snippet code, List<Declaration> needs, String label) {}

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
  private final Map<String, String> audiences;
  private final Bundle core = new Bundle();
  private final SortedMap<String, Group> groups = new TreeMap<>();
  private final Map<String, Group> groupsByEntry = new HashMap<>();
  private final Map<String, Bundle> chunks = new HashMap<>();
  private final List<Bundle> modules = new ArrayList<>();

  Placement(
      Graph graph,
      Collection<Declaration> coreRoots,
      List<Root> roots,
      Map<String, String> audiences) {
    this.graph = graph;
    this.audiences = audiences;
    core.declarations.addAll(graph.closure(coreRoots));
    modules.add(core);
    var users = new HashMap<Declaration, Integer>();
    for (Root root : roots) {
      var all = new ArrayList<>(graph.uses(root.code()));
      all.addAll(root.needs());
      beyondCore(all).forEach(declaration -> users.merge(declaration, 1, Integer::sum));
    }
    var methods = new LinkedHashMap<String, List<Root>>();
    for (Root root : roots) {
      methods.computeIfAbsent(root.entry().method(), unused -> new ArrayList<>()).add(root);
    }
    methods.values().forEach(method -> group(method, users));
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

  private void group(List<Root> method, Map<Declaration, Integer> users) {
    var wanted = new LinkedHashSet<Declaration>();
    var members = new ArrayList<Root>();
    for (Root root : method) {
      Set<Declaration> forModules = forModules(root, users);
      if (root.entry().kind() == Entry.Kind.VIEW || !forModules.isEmpty()) {
        wanted.addAll(forModules);
        members.add(root);
      }
    }
    String file = method.get(0).entry().origin().source().name();
    String name =
        audiences.getOrDefault(file, file) + (graph.size(wanted) <= LIGHT ? " light" : "");
    Group group = groups.computeIfAbsent(name, unused -> new Group());
    group.own.declarations.addAll(wanted);
    for (Root root : members) {
      groupsByEntry.put(root.entry().key(), group);
      if (root.entry().kind() == Entry.Kind.VIEW) {
        group.own.views.add(root);
      }
    }
  }

  /** What the root uses, less what this puts in its chunk. */
  private Set<Declaration> forModules(Root root, Map<Declaration, Integer> users) {
    // Any code on the page may revive a value, so what the state needs is never in a chunk alone.
    Set<Declaration> forModules = beyondCore(root.needs());
    Set<Declaration> used = beyondCore(graph.uses(root.code()));
    if (root.entry().kind() == Entry.Kind.HANDLER) {
      Set<Declaration> chunk = chunkOf(root.entry()).declarations;
      boolean small = graph.size(used) <= SELF_CONTAINED;
      for (Declaration declaration : used) {
        boolean sole = declaration.isGenerated() && users.getOrDefault(declaration, 0) == 1;
        if (small || (sole && !forModules.contains(declaration))) {
          chunk.add(declaration);
        }
      }
      used.removeAll(chunk);
    }
    forModules.addAll(used);
    return forModules;
  }

  /** Moves code out of the groups' own modules, starting with what most of them have. */
  private void share() {
    var users = new LinkedHashMap<Declaration, List<Group>>();
    for (Group group : groups.values()) {
      group.modules.add(core);
      for (Declaration declaration : group.own.declarations) {
        users.computeIfAbsent(declaration, unused -> new ArrayList<>()).add(group);
      }
    }
    users.values().stream()
        .filter(sharers -> sharers.size() > 1)
        .distinct()
        .sorted(Comparator.comparingInt(sharers -> -sharers.size()))
        .forEach(this::shareAmong);
    for (Group group : groups.values()) {
      if (!group.own.declarations.isEmpty() || !group.own.views.isEmpty()) {
        group.modules.add(group.own);
        modules.add(group.own);
      }
    }
  }

  private void shareAmong(List<Group> sharers) {
    var common = new LinkedHashSet<>(sharers.get(0).own.declarations);
    sharers.forEach(group -> common.retainAll(group.own.declarations));
    if (graph.size(common) < WORTH_SHARING) {
      return;
    }
    // A group's own module starts last, so what must be defined first cannot stay in any of them.
    var module = new Bundle();
    for (Declaration declaration : graph.loadClosure(common)) {
      if (sharers.stream().anyMatch(group -> group.own.declarations.contains(declaration))) {
        module.declarations.add(declaration);
      }
    }
    modules.add(module);
    for (Group group : sharers) {
      group.modules.add(module);
      group.own.declarations.removeAll(module.declarations);
    }
  }

  private Set<Declaration> beyondCore(Collection<Declaration> roots) {
    Set<Declaration> found = graph.closure(roots);
    found.removeIf(core.declarations::contains);
    return found;
  }
}
