package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.source.Span;
import java.util.List;

/** One {@code html} literal; {@code id} is unique in the build. */
public record Template(int id, List<Node> nodes, Span span) {}
