package dev.bose.compiler.internal.source;

import java.util.Arrays;

/**
 * Generated text in which each character knows the place in the author's file that it stands for.
 */
public final class MappedText {
  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private int[] origins = new int[64];

  public MappedText(Source source) {
    this.source = source;
  }

  /** The whole of a file, standing for itself. */
  public static MappedText of(Source source) {
    MappedText all = new MappedText(source);
    return all.copy(0, source.text().length());
  }

  /** Appends a stretch of the author's file. */
  public MappedText copy(int start, int end) {
    for (int i = start; i < end; i++) {
      append(source.text().charAt(i), i);
    }
    return this;
  }

  /** Appends generated text, all of which stands for the offset {@code origin}. */
  public MappedText append(String generated, int origin) {
    for (int i = 0; i < generated.length(); i++) {
      append(generated.charAt(i), origin);
    }
    return this;
  }

  /** Appends a stretch of other text made from the same file. */
  public MappedText append(MappedText other, int start, int end) {
    for (int i = start; i < end; i++) {
      append(other.text.charAt(i), other.origins[i]);
    }
    return this;
  }

  public MappedText append(char c, int origin) {
    if (text.length() == origins.length) {
      origins = Arrays.copyOf(origins, origins.length * 2);
    }
    origins[text.length()] = origin;
    text.append(c);
    return this;
  }

  public MappedText slice(int start, int end) {
    return new MappedText(source).append(this, start, end);
  }

  public Source source() {
    return source;
  }

  public int length() {
    return text.length();
  }

  public char charAt(int index) {
    return text.charAt(index);
  }

  /** The offset in the author's file that a character stands for. */
  public int origin(int index) {
    return text.isEmpty() ? 0 : origins[Math.max(0, Math.min(index, text.length() - 1))];
  }

  /** The stretch of the author's file that a stretch of this text stands for. */
  public Span span(int start, int end) {
    int from = origin(start);
    return new Span(source, from, Math.max(from, end > start ? origin(end - 1) + 1 : from));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
