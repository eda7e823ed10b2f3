package dev.bose.compiler.internal.css;

import dev.bose.compiler.internal.source.ErrorCode;
import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import java.util.List;

/** Makes a sheet's class and keyframes names unique, and minifies it. */
public final class CssScoper {
  private final MappedText source;
  private final Selectors selectors;
  private final Animations animations;
  private final StringBuilder out = new StringBuilder();

  private CssScoper(MappedText source, List<Rule> sheet, Names names) {
    this.source = source;
    this.selectors = new Selectors(source, names);
    this.animations = new Animations(sheet, names);
  }

  /**
   * Scopes the decoded value of a {@code css$} literal.
   *
   * @param salt tells this sheet from another with the same text
   * @throws Problem at the first fault
   */
  public static ScopedSheet scope(MappedText css, String salt) {
    List<Rule> sheet = Parser.parse(css);
    Names names = new Names(Hashes.of(salt + '\0' + css, 6));
    CssScoper scoper = new CssScoper(css, sheet, names);
    scoper.write(sheet, false, false);
    String text = scoper.out.toString();
    return new ScopedSheet(Hashes.of(text, 8), text, names.all());
  }

  private void write(List<Rule> rules, boolean global, boolean nested) {
    for (Rule rule : rules) {
      if (rule instanceof Rule.Declaration declaration) {
        declaration(declaration);
      } else if (rule instanceof Rule.Style style) {
        style(style, global, nested);
      } else if (rule instanceof Rule.At at && !at.keyword().equals("charset")) {
        atRule(at, global, nested);
      }
    }
  }

  private void declaration(Rule.Declaration declaration) {
    String value = Minifier.value(Urls.rewrite(animations.value(declaration), false));
    // Older browsers take an empty custom property only if it holds a space.
    out.append(declaration.name().raw()).append(':').append(value.isEmpty() ? " " : value);
    out.append(';');
  }

  private void style(Rule.Style style, boolean global, boolean nested) {
    String selector = Minifier.selector(selectors.scope(style.selector(), global));
    boolean inside = global || Selectors.endsGlobal(style.selector());
    if (!selector.isEmpty()) {
      out.append(selector);
      block(style.body(), inside, true);
      return;
    }
    for (Rule rule : style.body()) {
      if (!nested && rule instanceof Rule.Declaration loose) {
        int start = loose.name().start();
        throw new Problem(
            ErrorCode.CSS_SYNTAX,
            source.span(start, start + loose.name().raw().length()),
            "this declaration has no selector, for `:global` alone selects nothing");
      }
    }
    write(style.body(), inside, nested);
  }

  private void atRule(Rule.At at, boolean global, boolean nested) {
    String prelude =
        Minifier.value(
            switch (at.keyword()) {
              case "keyframes" -> animations.prelude(at.prelude(), global);
              case "scope" -> selectors.scope(at.prelude(), global);
              case "import" -> Urls.rewrite(at.prelude(), true);
              default -> at.prelude();
            });
    out.append(at.name().raw()).append(prelude.isEmpty() ? "" : " ").append(prelude);
    List<Rule> body = at.body();
    if (body == null) {
      out.append(';');
    } else {
      // In keyframes a dot is part of a percentage, never of a class.
      block(body, global || at.keyword().equals("keyframes"), nested);
    }
  }

  private void block(List<Rule> body, boolean global, boolean nested) {
    out.append('{');
    write(body, global, nested);
    if (!body.isEmpty() && body.get(body.size() - 1) instanceof Rule.Declaration) {
      out.setLength(out.length() - 1);
    }
    out.append('}');
  }
}
