package dev.bose.compiler.internal.route;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part of a route that one folder or file name stands for. */
record Segment(Type type, String name) {
  enum Type {
    FIXED,
    PARAMETER,
    REST
  }

  private static final Pattern BRACKETED = Pattern.compile("\\[(\\.\\.\\.)?([^\\[\\]]+)]");
  private static final Pattern UNDERSCORED = Pattern.compile("_(_)?([^_].*)");
  private static final Pattern WORD_START =
      Pattern.compile("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

  /** Reads a name that has no extension. */
  static Segment of(String name) {
    Matcher marked = (name.startsWith("[") ? BRACKETED : UNDERSCORED).matcher(name);
    if (marked.matches()) {
      Type type = marked.group(1) == null ? Type.PARAMETER : Type.REST;
      return new Segment(type, variableName(marked.group(2)));
    }
    return new Segment(
        Type.FIXED, WORD_START.matcher(name).replaceAll("-").toLowerCase(Locale.ROOT));
  }

  private static String variableName(String name) {
    int lowered = name.equals(name.toUpperCase(Locale.ROOT)) ? name.length() : 1;
    return name.substring(0, lowered).toLowerCase(Locale.ROOT) + name.substring(lowered);
  }

  /** Whether a method's parameter of this name takes the segment's value. */
  boolean feeds(String variable) {
    return type != Type.FIXED && plain(name).equalsIgnoreCase(plain(variable));
  }

  private static String plain(String name) {
    return name.replace("-", "").replace("_", "");
  }

  /** The same for all segments that match the same text. */
  String shape() {
    return type == Type.FIXED ? name : new Segment(type, "").toString();
  }

  @Override
  public String toString() {
    return switch (type) {
      case FIXED -> name;
      case PARAMETER -> "[" + name + "]";
      case REST -> "[..." + name + "]";
    };
  }
}
