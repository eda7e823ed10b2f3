package dev.bose.compiler.internal.incremental;

import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.Source;
import java.util.Collections;

/** A source file, with its outline as it was last compiled. */
record BuiltFile(JavaFile file, Outline outline) {
  Source source() {
    return file.text().source();
  }

  /** Whether its code may run that of {@code other}, by naming it or by being its supertype. */
  boolean uses(BuiltFile other) {
    return mentions(other)
        || (!Collections.disjoint(other.outline.supertypes(), outline.members())
            && other.mentions(this));
  }

  /** Words are enough to tell, and templates are full of them. */
  private boolean mentions(BuiltFile other) {
    String text = file.content();
    String theirs = other.outline.packageName();
    for (String type : other.outline.types()) {
      if (file.words().contains(type)
          && (outline.packageName().equals(theirs)
              || text.contains(theirs + "." + type)
              || text.contains(theirs + ".*"))) {
        return true;
      }
    }
    for (String id : other.outline.signalIds()) {
      if (text.contains(id)) {
        return true;
      }
    }
    return false;
  }
}
