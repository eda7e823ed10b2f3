package dev.bose.compiler.internal.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What some code can run: the declarations that it names, and their methods that it names too. */
final class Reach {
  private record Method(Declaration owner, Declaration.Member member) {}

  private final Namespace namespace;
  private final Set<Declaration> declarations = new HashSet<>();
  private final Set<String> properties = new HashSet<>();
  private final Map<String, List<Method>> unnamed = new HashMap<>();
  private final Deque<Snippet> unread = new ArrayDeque<>();
  private final Set<String> facts = new TreeSet<>();

  Reach(Namespace namespace) {
    this.namespace = namespace;
  }

  void add(Snippet code) {
    unread.add(code);
    drain();
  }

  void add(Declaration declaration) {
    include(declaration);
    drain();
  }

  boolean keeps(Declaration.Member member) {
    return !member.optional() || properties.contains(member.name());
  }

  Set<String> facts() {
    return facts;
  }

  private void drain() {
    while (!unread.isEmpty()) {
      Snippet code = unread.remove();
      for (String name : code.names()) {
        Declaration declaration = namespace.find(name);
        if (declaration != null) {
          include(declaration);
        }
      }
      for (String property : code.properties()) {
        if (properties.add(property)) {
          unnamed.getOrDefault(property, List.of()).forEach(this::include);
        }
      }
    }
  }

  private void include(Declaration declaration) {
    if (!declarations.add(declaration)) {
      return;
    }
    unread.add(declaration.value);
    facts.addAll(namespace.facts(declaration.name));
    for (Declaration.Member member : declaration.members) {
      var method = new Method(declaration, member);
      if (keeps(member)) {
        include(method);
      } else {
        unnamed.computeIfAbsent(member.name(), unused -> new ArrayList<>()).add(method);
      }
    }
  }

  private void include(Method method) {
    unread.add(method.member().code());
    if (method.owner().isGenerated()) {
      facts.addAll(namespace.facts(method.owner().name + "." + method.member().name()));
    }
  }
}
