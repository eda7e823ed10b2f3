package dev.bose.compiler.internal.markdown;

import dev.bose.compiler.internal.source.Hashes;
import dev.bose.compiler.internal.source.JavaFile;
import dev.bose.compiler.internal.source.MappedText;
import dev.bose.compiler.internal.source.Problem;
import dev.bose.compiler.internal.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.lang.model.SourceVersion;
import org.snakeyaml.engine.v2.nodes.ScalarNode;

/** Writes the Java class that stands for a Markdown page. */
public final class MarkdownPages {
  /** A class file's constant holds 65,535 bytes, and a character takes up to three. */
  private static final int MAX_CONSTANT = 20_000;

  private final Source source;
  private final Header header;
  private final Body body;
  private final MappedText java;
  private final List<String> constants = new ArrayList<>();
  private int line = 1;

  private MarkdownPages(Source source) {
    this.source = source;
    this.header = new Header(source);
    this.body =
        Body.render(new MappedText(source).copy(header.bodyStart(), source.text().length()));
    this.java = new MappedText(source);
  }

  /**
   * A class with {@code public static Html page()}, in the Markdown file's package or, where a
   * folder's name is not a Java identifier, in one like it. The route comes from the source's name.
   *
   * @throws Problem if the front matter or an embed is malformed
   */
  public static JavaFile toJava(Source source) {
    List<String> path = Arrays.asList(source.name().split("/", -1));
    List<String> folders =
        path.subList(0, path.size() - 1).stream().map(JavaText::identifier).toList();
    String name =
        "Markdown_"
            + path.get(path.size() - 1).replaceFirst("\\.[^.]*$", "").replaceAll("\\W", "_")
            + "_"
            + Hashes.of(source.name(), 6);
    MappedText java = new MarkdownPages(source).write(String.join(".", folders), name);
    return new JavaFile(String.join("/", folders) + "/" + name + ".java", java);
  }

  private MappedText write(String packageName, String className) {
    add("package " + packageName + "; import static dev.bose.Bose.*; import dev.bose.Html;");
    add(" import dev.bose.FrontMatter; import dev.bose.internal.PageFrontMatter;");
    add(" import dev.bose.internal.render.MarkdownText;");
    header.scalars("imports").forEach(this::addImport);
    add(" public final class " + className + " { public static Html page() { FRONT.attach();");
    for (int i = 0; i < body.embeds().size(); i++) {
      addEmbed(i, body.embeds().get(i));
    }
    add("\nreturn html(" + JavaText.quote(head() + content()) + "); }\n");
    add("private static final PageFrontMatter FRONT = new PageFrontMatter(");
    add(JavaText.quote(source.name()) + ", " + header.toJava() + ");\n");
    for (int i = 0; i < constants.size(); i++) {
      add("private static final MarkdownText PART" + i);
      add(" = new MarkdownText(" + constants.get(i) + ");\n");
    }
    add("private " + className + "() {}\n}\n");
    return java;
  }

  private void addImport(ScalarNode node) {
    String name = node.getValue();
    int origin = header.offset(node);
    if (!SourceVersion.isName(name.replaceFirst("^static +", "").replaceFirst("\\.\\*$", ""))) {
      throw header.error(
          origin,
          "`" + name + "` cannot be imported",
          "Write a name like app.ui.Counter, app.ui.* or static app.ui.Counter.counter");
    }
    java.append(" import " + name + ";", origin);
  }

  /** Each embed is a statement on the line that it has in the Markdown, for stack traces. */
  private void addEmbed(int index, MappedText embed) {
    int origin = embed.origin(0);
    for (; line < source.line(origin); line++) {
      java.append('\n', origin);
    }
    java.append(" Html embed$" + index + " = html(\"", origin);
    for (int i = 0; i < embed.length(); i++) {
      java.append(JavaText.escape(embed.charAt(i)), embed.origin(i));
    }
    java.append("\");", origin);
  }

  private String head() {
    return (header.hasText("title") ? "<title>${FRONT.text(\"title\")}</title>" : "")
        + (header.hasText("description")
            ? "<meta name=\"description\" content=\"${FRONT.text(\"description\")}\">"
            : "");
  }

  private String content() {
    StringBuilder template = new StringBuilder();
    for (int i = 0; i < body.pieces().size(); i++) {
      String piece = body.pieces().get(i);
      if (i % 2 == 1) {
        template.append("${embed$").append(piece).append('}');
        continue;
      }
      int from = 0;
      while (from < piece.length()) {
        int to = Math.min(from + MAX_CONSTANT, piece.length());
        if (to < piece.length() && Character.isLowSurrogate(piece.charAt(to))) {
          to--;
        }
        template.append("${PART").append(constants.size()).append(".html()}");
        constants.add(JavaText.quote(piece.substring(from, to)));
        from = to;
      }
    }
    return template.toString();
  }

  private void add(String generated) {
    java.append(generated, 0);
  }
}
