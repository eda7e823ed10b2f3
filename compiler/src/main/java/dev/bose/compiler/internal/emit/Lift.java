package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import org.jspecify.annotations.Nullable;

/** A call that the compiler replaces. Add a new one to {@link Lifts}. */
interface Lift {
  /** The Java that takes the call's place. */
  String server(TreePath call, ServerFile file);

  /** The JavaScript for the call where browser code reaches it; null for an ordinary call. */
  @Nullable String browser(TreePath call, Browser browser);
}
