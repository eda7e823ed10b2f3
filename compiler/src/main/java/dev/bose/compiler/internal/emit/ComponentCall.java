package dev.bose.compiler.internal.emit;

import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.Components;

/**
 * The call of a component that has state. Its own site goes before those of the signals that it
 * makes, so that a re-run never hands them to another call of the same component. A call that a
 * condition decides on keeps its nodes to itself too.
 */
final class ComponentCall {
  private static final String SITES = "dev.bose.internal.render.Sites";

  private ComponentCall() {}

  /** The Java that takes the place of {@code java}, which is the call's own. */
  static String server(Analysis analysis, TreePath call, String java) {
    int site = Lifts.site(analysis, call);
    String sited = "%1$s.leave(%2$d, %1$s.enter(), %3$s)".formatted(SITES, site, java);
    return Components.isAlternative(call)
        ? "%s.alternative(%d, %s)".formatted(SITES, site, sited)
        : sited;
  }

  /** As {@link #server}. It takes no function, since an argument of the call may wait. */
  static String browser(Analysis analysis, TreePath call, String js) {
    int site = Lifts.site(analysis, call);
    String sited = "leaveSite(enterSite(\"%d.\"),%s)".formatted(site, js);
    return Components.isAlternative(call)
        ? "alternativeMarkup(%d,%s)".formatted(site, sited)
        : sited;
  }
}
