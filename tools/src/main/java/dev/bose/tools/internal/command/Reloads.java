package dev.bose.tools.internal.command;

import dev.bose.tools.internal.build.ClassFile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides which classes an edit replaces in the running app: those that changed, those that use a
 * replaced one, and those that must share a loader with one. The rest keep their static fields.
 */
final class Reloads {
  /** Any other annotation may mean that a framework has found the class by name, and kept it. */
  private static final Pattern HARMLESS =
      Pattern.compile("L(java|dev/bose|org/jspecify|com/fasterxml/jackson)/.*");

  private final Map<String, Set<String>> users = new HashMap<>();
  private final Map<String, Set<String>> ties = new HashMap<>();

  private Reloads(Map<String, ClassFile> classes) {
    for (ClassFile user : classes.values()) {
      for (String name : user.classesUsed()) {
        ClassFile used = classes.get(name);
        if (used != null) {
          link(users, name, user.name());
          if (user.isTiedTo(used)) {
            link(users, user.name(), name);
            link(ties, name, user.name());
            link(ties, user.name(), name);
          }
        }
      }
    }
  }

  /** The groups of binary names that each get a loader; null if the app must start again. */
  static @Nullable List<List<String>> plan(
      Map<String, ClassFile> before, Map<String, ClassFile> after, String mainClass) {
    Set<String> changed = new HashSet<>();
    after.forEach(
        (name, file) -> {
          ClassFile old = before.get(name);
          if (old == null || !old.hasSameBytes(file)) {
            changed.add(name);
          }
        });
    Reloads graph = new Reloads(after);
    SortedSet<String> replaced = reach(changed, graph.users);
    String main = mainClass.replace('.', '/');
    if (!after.containsKey(main)
        || replaced.contains(main)
        || after.values().stream().anyMatch(c -> replaced.contains(c.name()) && isManaged(c))) {
      return null;
    }
    List<List<String>> groups = new ArrayList<>();
    while (!replaced.isEmpty()) {
      SortedSet<String> group = reach(Set.of(replaced.first()), graph.ties);
      replaced.removeAll(group);
      groups.add(group.stream().map(name -> name.replace('/', '.')).toList());
    }
    return groups;
  }

  private static boolean isManaged(ClassFile file) {
    return !file.annotations().stream().allMatch(HARMLESS.asMatchPredicate());
  }

  private static void link(Map<String, Set<String>> edges, String from, String to) {
    edges.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
  }

  private static SortedSet<String> reach(Set<String> start, Map<String, Set<String>> edges) {
    SortedSet<String> reached = new TreeSet<>(start);
    Deque<String> pending = new ArrayDeque<>(start);
    while (!pending.isEmpty()) {
      for (String next : edges.getOrDefault(pending.remove(), Set.of())) {
        if (reached.add(next)) {
          pending.add(next);
        }
      }
    }
    return reached;
  }
}
