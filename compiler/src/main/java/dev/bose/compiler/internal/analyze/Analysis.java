package dev.bose.compiler.internal.analyze;

import dev.bose.compiler.internal.parse.Templates;
import dev.bose.compiler.internal.source.Output;
import dev.bose.compiler.internal.source.Problems;
import dev.bose.compiler.internal.source.Program;

/** All that is known about a build's templates. */
public record Analysis(
    Program program,
    Problems problems,
    Templates templates,
    Typed typed,
    Liveness liveness,
    StyleSheets sheets,
    ServerSignals serverSignals,
    SentFunctions functions,
    EarlyParts early,
    Components components) {
  /**
   * Analyses a program that javac has typed without error; its style sheets go to {@code output}.
   */
  public static Analysis of(
      Program program, Templates templates, Problems problems, Output output) {
    Typed typed = new Typed(program);
    Liveness liveness = new Liveness(typed);
    return new Analysis(
        program,
        problems,
        templates,
        typed,
        liveness,
        new StyleSheets(program, typed, problems, output),
        new ServerSignals(program, typed),
        new SentFunctions(program, typed),
        new EarlyParts(program, typed),
        new Components(program, typed, liveness));
  }

  /** The same, for an attempt whose errors may not be final. */
  public Analysis reportingTo(Problems others) {
    return new Analysis(
        program,
        others,
        templates,
        typed,
        liveness,
        sheets,
        serverSignals,
        functions,
        early,
        components);
  }
}
