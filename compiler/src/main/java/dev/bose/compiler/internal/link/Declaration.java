package dev.bose.compiler.internal.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A top-level function, class or variable. Two are equal only if they are the same one. */
final class Declaration {
  enum Kind {
    FUNCTION,
    CLASS,
    CONSTANT,
    VARIABLE
  }

  /**
   * A member of a class.
   *
   * @param name null if it is computed, or if the member is not a method
   * @param optional whether it can be left out where its name is not used
   */
  record Member(@Nullable String name, boolean optional, Snippet code) {}

  final String name;
  final Kind kind;

  /** The function, the initial value or the superclass; empty if there is none. */
  final Snippet value;

  final List<Member> members;

  /** The handwritten file's path, or a label of the generated unit. */
  final String file;

  /** The place among the declarations of the file. */
  final int index;

  Declaration(String name, Kind kind, Snippet value, List<Member> members, String file, int index) {
    this.name = name;
    this.kind = kind;
    this.value = value;
    this.members = members;
    this.file = file;
    this.index = index;
  }

  boolean isGenerated() {
    return !file.endsWith(".js");
  }

  /** Whether another build may have kept other methods of this class. */
  boolean hasOptionalMembers() {
    return members.stream().anyMatch(Member::optional);
  }
}
