package dev.bose.compiler.internal.emit;

import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.bose.compiler.internal.analyze.Analysis;
import dev.bose.compiler.internal.analyze.ServerSignals;
import dev.bose.compiler.internal.analyze.Typed;
import dev.bose.compiler.internal.link.Entry;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.Problem;
import java.util.List;
import java.util.StringJoiner;

/**
 * {@code useShared}, {@code useSession} and {@code useBroadcast}, which are given their value's
 * full type.
 */
final class ServerSignalLift implements Lift {
  private static final String LIVE = "dev.bose.server.internal.live.";

  @Override
  public String server(TreePath call, ServerFile file) {
    Analysis analysis = file.analysis();
    String type = new TypeText(analysis.program(), call).of(analysis.typed().valueType(call));
    Entry entry = file.entries().add(call, scope -> "()=>0");
    entry.needs().addAll(List.of("liveFromState", "startPage"));
    entry.facts().add("feature:start");
    // Tickets outlive a build and hold this name, so it depends on nothing that an edit would move.
    String shape = "Shape$" + Hashes.of(type, 10);
    StringJoiner arguments = new StringJoiner(", ", "(", ")");
    arguments.add(
        ("switch (0) { default -> { record %1$s() implements %2$sShape<%3$s> {"
                + " public dev.bose.internal.Code code$() { return %4$s; } } yield new %1$s(); } }")
            .formatted(shape, LIVE, type, file.constants().code(entry.key(), List.of())));
    for (int i = 0; i < Typed.argumentCount(call); i++) {
      TreePath argument = Typed.argument(call, i);
      arguments.add(file.toLine(analysis.program().span(argument).line()) + file.code(argument));
    }
    return LIVE + "Live.<" + type + ">" + ServerSignals.maker(analysis.typed(), call) + arguments;
  }

  @Override
  public String browser(TreePath call, Browser browser) {
    throw new Problem(ErrorCode.SERVER_SIGNAL_IN_BROWSER, browser.analysis().program().span(call));
  }

  /** Refuses a call, in browser code, that writes a server signal. */
  static void refuseWrite(Analysis analysis, TreePath call) {
    Typed typed = analysis.typed();
    boolean writes =
        typed.callee(call, Typed.SIGNAL) != null
            || typed.callee(call, "dev.bose.server.Broadcast") != null;
    if (writes
        && ((MethodInvocationTree) call.getLeaf()).getMethodSelect()
            instanceof MemberSelectTree method) {
      refuseIfOnServer(analysis, Typed.child(new TreePath(call, method), method.getExpression()));
    }
  }

  /** Refuses a signal that the browser is about to write, if it lives on the server. */
  static void refuseIfOnServer(Analysis analysis, TreePath signal) {
    if (analysis.serverSignals().is(signal)) {
      throw new Problem(
          ErrorCode.SERVER_SIGNAL_WRITTEN, analysis.program().span(signal), signal.getLeaf());
    }
  }
}
