package dev.bose.internal.render;

/** A stretch of a compiled template that can be run again. */
@FunctionalInterface
public interface Block {
  void write(Out out) throws Exception;
}
