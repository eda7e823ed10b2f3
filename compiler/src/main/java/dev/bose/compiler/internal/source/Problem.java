package dev.bose.compiler.internal.source;

/** A compile error. Throw it to abandon one template, handler or file; the others still report. */
public final class Problem extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ErrorCode code;
  private final transient Span span;
  private final String text;

  public Problem(ErrorCode code, Span span, Object... arguments) {
    super(null, null, false, false);
    this.code = code;
    this.span = span;
    this.text = code.message(arguments);
  }

  public ErrorCode code() {
    return code;
  }

  public Span span() {
    return span;
  }

  /** What is wrong and what to do. */
  public String text() {
    return text;
  }

  /** The code, the place, the source frame and the text. */
  @Override
  public String getMessage() {
    String line = span.source().lineText(span.line()).replace('\t', ' ');
    String number = Integer.toString(span.line());
    int before = span.column() - 1;
    int width = Math.max(1, Math.min(span.end() - span.start(), line.length() - before));
    return String.join(
        "\n",
        code.id() + " " + span,
        "  " + number + " | " + line,
        "  " + " ".repeat(number.length()) + " | " + " ".repeat(before) + "^".repeat(width),
        text);
  }
}
