package dev.bose.compiler.internal.parse;

import dev.bose.compiler.internal.parse.Directive.Kind;
import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Span;
import dev.bose.internal.render.Modifiers;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Makes a {@link Directive} of a {@code bose:} attribute's name and value. */
final class DirectiveReader {
  private static final Set<String> KEYS =
      Set.of(
          ("enter escape tab space backspace delete insert home end pageup pagedown up down left"
                  + " right arrowup arrowdown arrowleft arrowright shift ctrl alt meta")
              .split(" "));

  private DirectiveReader() {}

  static Directive read(
      Node.Element element, String name, MappedText value, Span span, Expressions expressions) {
    String[] words = name.split(":", 3);
    String argument = words.length > 2 ? words[2] : "";
    String word = words[1].toLowerCase(Locale.ROOT);
    String modifiers = word.equals("action.reset") ? ".reset" : "";
    Kind kind = kind(modifiers.isEmpty() ? word : "action", !argument.isEmpty(), name, span);
    if (kind == Kind.ON && argument.indexOf('.') > 0) {
      modifiers = checked(argument.substring(argument.indexOf('.')).toLowerCase(Locale.ROOT), span);
      argument = argument.substring(0, argument.indexOf('.'));
    }
    if (kind == Kind.ATTRIBUTE) {
      AttributeReader.checkBindable(element, argument, span);
    }
    if (kind == Kind.BIND && Tags.isRawText(element)) {
      throw new Problem(ErrorCode.UNSAFE_HOLE, span, "a <" + element.name() + ">");
    }
    MappedText java = unwrapped(value);
    if (kind == Kind.ELSE && java.length() > 0) {
      throw new Problem(
          ErrorCode.MISPLACED_DIRECTIVE, span, name, "takes no condition", "Use bose:else-if.");
    }
    Expr expr =
        switch (kind) {
          case ELSE, FOR -> new Expr(-1, java, null);
          // Modifiers can be the whole point, as in bose:on:dragover.prevent.
          case ON ->
              expressions.java(
                  java.length() == 0 && !modifiers.isEmpty()
                      ? new MappedText(java.source()).append("{}", span.start())
                      : asHandler(java),
                  span);
          case REF, KEY, ACTION -> expressions.java(java, span);
          default -> expressions.javaOrSignal(java, span);
        };
    return new Directive(kind, argument, modifiers, expr, span);
  }

  /** Puts a bare lambda or method reference inside {@code $(...)}. */
  private static MappedText asHandler(MappedText code) {
    if (!code.toString().matches("(?s)(\\w+|\\([\\w\\s.]*\\))\\s*->.*|[\\w$.]+::\\w+")) {
      return code;
    }
    return new MappedText(code.source())
        .append("dev.bose.Bose.$(", code.origin(0))
        .append(code, 0, code.length())
        .append(")", code.origin(code.length() - 1));
  }

  /** The value without the {@code ${}} that may stand round it. */
  static MappedText unwrapped(MappedText value) {
    MappedText tidy = JavaScanner.tidy(value);
    String text = tidy.toString();
    return text.startsWith("${") && JavaScanner.find(text, 2, '}') == text.length() - 1
        ? tidy.slice(2, text.length() - 1)
        : tidy;
  }

  private static Kind kind(String word, boolean hasArgument, String name, Span span) {
    for (Kind kind : Kind.values()) {
      if (kind.word().equals(word) && kind.takesArgument() == hasArgument) {
        return kind;
      }
    }
    String known =
        Arrays.stream(Kind.values())
            .map(kind -> "bose:" + kind.word() + (kind.takesArgument() ? ":NAME" : ""))
            .collect(Collectors.joining(", "));
    throw new Problem(ErrorCode.UNKNOWN_DIRECTIVE, span, name, known);
  }

  private static String checked(String modifiers, Span span) {
    for (String word : modifiers.substring(1).split("\\.", -1)) {
      if (!Modifiers.OPTIONS.contains(word)
          && !KEYS.contains(word)
          && !word.matches("[a-z]|f?\\d+")) {
        String options = Modifiers.OPTIONS.stream().sorted().collect(Collectors.joining(", ."));
        throw new Problem(
            ErrorCode.UNKNOWN_DIRECTIVE,
            span,
            "." + word,
            "." + options + ", or a key such as .enter");
      }
    }
    return modifiers;
  }
}
