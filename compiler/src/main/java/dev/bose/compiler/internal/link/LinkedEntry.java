package dev.bose.compiler.internal.link;

import java.util.List;

/** An entry's place in the output. The parts are those of {@link dev.bose.internal.Code}. */
public record LinkedEntry(String id, List<String> modules, List<String> facts) {}
