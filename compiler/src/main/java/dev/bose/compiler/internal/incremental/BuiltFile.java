package dev.bose.compiler.internal.incremental;

import java.util.Collections;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A source file as it was last compiled. */
record BuiltFile(String text, Set<String> words, Outline outline) {
  private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");

  BuiltFile(String text, Outline outline) {
    this(
        text,
        WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet()),
        outline);
  }

  /** Whether it may use {@code other}. Words are enough to tell, and templates are full of them. */
  boolean mentions(BuiltFile other) {
    String theirs = other.outline.packageName();
    for (String type : other.outline.types()) {
      if (words.contains(type)
          && (outline.packageName().equals(theirs)
              || text.contains(theirs + "." + type)
              || text.contains(theirs + ".*"))) {
        return true;
      }
    }
    return other.outline.signalIds().stream().anyMatch(text::contains);
  }

  boolean declaresAny(Set<String> names) {
    return !Collections.disjoint(outline.members(), names)
        // Such a name is spelt differently in JavaScript.
        || outline.members().stream()
            .anyMatch(name -> name.chars().anyMatch(c -> c == '$' || c > 127));
  }
}
