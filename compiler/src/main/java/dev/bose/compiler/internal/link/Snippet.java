package dev.bose.compiler.internal.link;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Printed JavaScript with a gap for each name that it does not declare itself.
 *
 * @param texts what stands before, between and after the names
 * @param properties the property names that it reads or calls
 * @param loadNames the names that are evaluated when the code is, rather than in a function of it
 * @param runsCode whether evaluating it may call something
 */
record Snippet(
    List<String> texts,
    List<String> names,
    Set<String> properties,
    Set<String> loadNames,
    boolean runsCode) {
  static final Snippet EMPTY = new Snippet(List.of(""), List.of(), Set.of(), Set.of(), false);

  String print(UnaryOperator<String> reference) {
    var text = new StringBuilder(texts.get(0));
    for (int i = 0; i < names.size(); i++) {
      text.append(reference.apply(names.get(i))).append(texts.get(i + 1));
    }
    return text.toString();
  }

  int size() {
    return texts.stream().map(Signposts::strip).mapToInt(String::length).sum() + 8 * names.size();
  }
}
