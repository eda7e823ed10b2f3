package dev.bose.compiler.internal.translate;

import dev.bose.compiler.internal.library.PossibleTexts;
import dev.bose.compiler.internal.source.AppTypes;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;

/** The parts of one build's translation, for each other to use. */
final class Context {
  final Program program;
  final Problems problems;
  final Intrinsics intrinsics;
  final JavaModel java;
  final Declarations app;
  final Bindings bindings;
  final Names names;
  final CallGraph calls;
  final WaitingCallbacks callbacks;
  final Environments environments;
  final Reachability reached;
  final Statics statics;
  final Choices choices;
  final ErasedCasts erasure;
  final ArrayClasses arrays;
  final FunctionTypes functions;
  final AppTypes appTypes;
  final PossibleTexts texts;

  Context(Program program, Problems problems, Intrinsics intrinsics) {
    this.program = program;
    this.problems = problems;
    this.intrinsics = intrinsics;
    appTypes = new AppTypes(program);
    texts = new PossibleTexts(program);
    java = new JavaModel(program);
    app = new Declarations(program, java);
    bindings = new Bindings(java);
    names = new Names(java, app, bindings);
    calls = new CallGraph(java, app, bindings);
    callbacks = new WaitingCallbacks(this);
    environments = new Environments(java, app);
    reached = new Reachability(this);
    statics = new Statics(this);
    choices = new Choices(java);
    erasure = new ErasedCasts(this);
    arrays = new ArrayClasses(this);
    functions = new FunctionTypes(this);
  }
}
