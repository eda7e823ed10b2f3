package dev.bose.compiler.internal.analyze;

import dev.bose.compiler.internal.parse.Expr;
import java.util.List;

/**
 * How to compute an attribute's or an element's text. One description is printed both as Java and
 * as JavaScript, so the two sides escape alike.
 */
public sealed interface Value {
  /** The parts that hold an expression. */
  default List<Leaf> leaves() {
    return List.of();
  }

  /** Whether the result may be null, which leaves an attribute out. */
  default boolean isOptional() {
    return false;
  }

  /** Fixed text. */
  record Constant(String text) implements Value {}

  /**
   * One expression, made text; {@code argument} is the class or property where the kind needs one.
   */
  record Leaf(Kind kind, Expr expr, String argument) implements Value {
    /** The ways to make text of an expression. */
    public enum Kind {
      TEXT,
      /** Text, but null stays null. */
      OPTIONAL,
      /** A boolean attribute. */
      FLAG,
      /** The argument if the expression holds, else null. */
      WHEN,
      /** The argument unless the expression holds, else null. */
      UNLESS,
      /** A CSS declaration of the argument. */
      DECLARATION
    }

    @Override
    public List<Leaf> leaves() {
      return List.of(this);
    }

    @Override
    public boolean isOptional() {
      return kind != Kind.TEXT;
    }
  }

  /** Text made safe for a place. */
  record Escaped(Place place, Value inner) implements Value {
    /** The places that need more than HTML's escaping, with the function for it on each side. */
    public enum Place {
      URL("url", "safeUrl"),
      URL_PART("urlPart", "urlPart"),
      STYLE_VALUE("style", "safeStyle"),
      STYLE_LIST("styles", "safeStyles");

      private final String java;
      private final String js;

      Place(String java, String js) {
        this.java = java;
        this.js = js;
      }

      public String java() {
        return java;
      }

      public String js() {
        return js;
      }
    }

    @Override
    public List<Leaf> leaves() {
      return inner.leaves();
    }

    @Override
    public boolean isOptional() {
      return inner.isOptional();
    }
  }

  /** Texts end to end. */
  record Sum(List<Value> parts) implements Value {
    @Override
    public List<Leaf> leaves() {
      return parts.stream().flatMap(part -> part.leaves().stream()).toList();
    }
  }

  /** The parts that are not empty, with a separator between them. */
  record Join(String separator, List<Value> parts) implements Value {
    @Override
    public List<Leaf> leaves() {
      return parts.stream().flatMap(part -> part.leaves().stream()).toList();
    }

    @Override
    public boolean isOptional() {
      return true;
    }
  }
}
