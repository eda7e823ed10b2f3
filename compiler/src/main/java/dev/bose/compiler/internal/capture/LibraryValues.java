package dev.bose.compiler.internal.capture;

import dev.bose.compiler.internal.source.AppTypes;
import dev.bose.internal.state.Scalars;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The classes without source whose instances can be sent, and what revives each. */
final class LibraryValues {
  /**
   * One kind of value.
   *
   * @param reviver empty if the core needs none
   * @param words identifiers that the application must have before a variable of a wider type is
   *     taken to hold one; so a page pays for sorted sets only if the application knows of them. A
   *     bar separates alternatives.
   */
  record Kind(String type, String reviver, List<String> words) {
    boolean isLikely(AppTypes app) {
      return words.stream().allMatch(word -> Stream.of(word.split("\\|")).anyMatch(app::mentions));
    }
  }

  static final List<Kind> ALL = kinds();

  private LibraryValues() {}

  private static List<Kind> kinds() {
    List<Kind> kinds = new ArrayList<>();
    for (String plain : List.of("java.lang.String", "java.lang.Integer", "java.lang.Boolean")) {
      kinds.add(new Kind(plain, "", List.of()));
    }
    Scalars.revivers().forEach((type, reviver) -> kinds.add(new Kind(type, reviver, List.of())));
    String table =
        """
        java.lang.StringBuilder stringBuilder StringBuilder
        java.util.Random random Random
        java.util.Optional optional
        java.util.Map.Entry entry
        java.util.ArrayList arrayList
        java.util.List readOnlyList
        java.util.List fixedList asList
        java.util.LinkedList linkedList LinkedList
        java.util.Stack stack Stack
        java.util.ArrayDeque arrayDeque ArrayDeque
        java.util.PriorityQueue priorityQueue PriorityQueue
        java.util.PriorityQueue reversedPriorityQueue PriorityQueue reverseOrder|reversed
        java.util.HashSet hashSet
        java.util.Set readOnlySet
        java.util.LinkedHashSet linkedHashSet LinkedHashSet
        java.util.EnumSet enumSet EnumSet
        java.util.TreeSet treeSet TreeSet
        java.util.TreeSet treeSet TreeMap keySet|navigableKeySet
        java.util.TreeSet caselessTreeSet TreeSet|keySet CASE_INSENSITIVE_ORDER
        java.util.TreeSet reversedTreeSet TreeSet reverseOrder|reversed|descendingSet
        java.util.TreeSet reversedTreeSet TreeMap keySet|descendingKeySet reverseOrder|descendingMap|descendingKeySet
        java.util.HashMap hashMap
        java.util.Map readOnlyMap
        java.util.LinkedHashMap linkedHashMap LinkedHashMap
        java.util.EnumMap enumMap EnumMap
        java.util.TreeMap treeMap TreeMap
        java.util.TreeMap reversedTreeMap TreeMap reverseOrder|reversed|descendingMap
        java.util.TreeMap caselessTreeMap TreeMap CASE_INSENSITIVE_ORDER
        java.util.Vector vector Vector
        java.util.concurrent.CopyOnWriteArrayList copyOnWriteList CopyOnWriteArrayList
        java.util.concurrent.ConcurrentLinkedQueue concurrentQueue ConcurrentLinkedQueue
        java.util.concurrent.ConcurrentHashMap concurrentMap ConcurrentHashMap
        java.util.Set concurrentSet newKeySet
        java.util.BitSet bitSet BitSet
        java.util.Locale locale Locale
        java.util.regex.Pattern pattern Pattern
        dev.bose.Result.Ok ok Result
        dev.bose.Result.Err err Result
        """;
    for (String row : table.lines().toList()) {
      List<String> cells = List.of(row.split(" ", -1));
      kinds.add(new Kind(cells.get(0), cells.get(1) + "FromState", cells.subList(2, cells.size())));
    }
    return List.copyOf(kinds);
  }

  /** The framework's own types. A computed signal and an action bring their revivers with them. */
  static final Map<String, String> FRAMEWORK =
      Map.of(
          "dev.bose.Signal",
          "",
          "dev.bose.ReadSignal",
          "",
          "dev.bose.server.Broadcast",
          "",
          "dev.bose.Resource",
          "resourceFromState",
          "dev.bose.Action",
          "",
          "dev.bose.Handler",
          "handlerFromState",
          "dev.bose.Ref",
          "refFromState",
          "dev.bose.Html",
          "markupFromState",
          "dev.bose.Styles",
          "stylesFromState");
}
