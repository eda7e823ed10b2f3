package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;

/**
 * The call of a component that has state. Its own site goes before those of the signals that it
 * makes, so that a re-run never hands them to another call of the same component.
 */
final class ComponentCall {
  private ComponentCall() {}

  /** The Java that takes the place of {@code java}, which is the call's own. */
  static String server(Analysis analysis, TreePath call, String java) {
    return "%1$s.leave(%2$d, %1$s.enter(), %3$s)"
        .formatted("dev.bose.internal.render.Sites", Lifts.site(analysis, call), java);
  }

  /** As {@link #server}. It takes no function, since an argument of the call may wait. */
  static String browser(Analysis analysis, TreePath call, String js) {
    return "leaveSite(enterSite(\"%d.\"),%s)".formatted(Lifts.site(analysis, call), js);
  }
}
