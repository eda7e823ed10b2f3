package dev.bose.compiler.internal.library;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@code java} tags of one JavaScript file, and the declarations that they stand on. */
final class TagReader {
  record Tag(String type, String member, Binding binding) {}

  private static final Pattern COMMENT = Pattern.compile("/\\*\\*(.*?)\\*/\\s*", Pattern.DOTALL);
  private static final Pattern JAVA = Pattern.compile("@java[ \\t]+([^@\\n]+)");
  private static final Pattern TARGET =
      Pattern.compile("\\G\\s*([\\w.]*)(?:#([\\w<>]+(?:\\([^)]*\\))?))?");
  private static final Pattern LITERAL = Pattern.compile("@literal\\s+(-?\\d+)\\s+(\\w+)");
  private static final Pattern TOP_LEVEL =
      Pattern.compile("(?:export\\s+)?(?:async\\s+)?(class|function|const|let)[\\s*]+([\\w$]+)");
  private static final Pattern METHOD = Pattern.compile("(?:async\\s+)?\\*?([\\w$]+)\\s*\\(");

  private TagReader() {}

  static List<Tag> read(String path, String text) {
    var tags = new ArrayList<Tag>();
    Matcher comment = COMMENT.matcher(text);
    while (comment.find()) {
      String doc = comment.group(1);
      Matcher java = JAVA.matcher(doc);
      while (java.find()) {
        // A target with no type takes the one before it, and at first the file's.
        String type = path.substring(0, path.length() - ".js".length()).replace('/', '.');
        Matcher target = TARGET.matcher(java.group(1).strip());
        while (target.find() && !target.group().isBlank()) {
          String member = target.group(2) == null ? "" : target.group(2).replace(" ", "");
          if (member.isEmpty() && !target.group(1).contains(".")) {
            throw new IllegalStateException(path + " has a malformed tag: " + java.group());
          }
          type = target.group(1).isEmpty() ? type : target.group(1);
          tags.add(new Tag(type, member, binding(path, text, comment.end(), doc, member)));
        }
      }
    }
    return tags;
  }

  private static Binding binding(String path, String text, int start, String doc, String member) {
    Matcher topLevel = TOP_LEVEL.matcher(text).region(start, text.length());
    Matcher method = METHOD.matcher(text).region(start, text.length());
    Binding.Kind kind;
    String name;
    if (topLevel.lookingAt()) {
      name = topLevel.group(2);
      if (topLevel.group(1).equals("class")) {
        kind = Binding.Kind.CLASS;
      } else {
        boolean field = !member.isEmpty() && !member.endsWith(")");
        kind = field ? Binding.Kind.CONSTANT : Binding.Kind.FUNCTION;
      }
    } else if (method.lookingAt()) {
      name = method.group(1);
      kind = Binding.Kind.METHOD;
    } else {
      throw new IllegalStateException(path + " has a tag that stands on no declaration: " + doc);
    }
    List<Literal> literals =
        LITERAL
            .matcher(doc)
            .results()
            .map(tag -> new Literal(Integer.parseInt(tag.group(1)), tag.group(2)))
            .toList();
    return new Binding(kind, name, doc.contains("@await"), literals);
  }
}
