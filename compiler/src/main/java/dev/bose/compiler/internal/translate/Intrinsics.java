package dev.bose.compiler.internal.translate;

import com.sun.source.util.TreePath;
import org.jspecify.annotations.Nullable;

/** Translates the calls that are the framework's syntax, such as templates and handlers. */
@FunctionalInterface
public interface Intrinsics {
  /** Asked first about every method call: its JavaScript, or null for an ordinary call. */
  @Nullable String translate(TreePath call, JsScope scope);
}
